/* The trapezoidal rule in theta, where t = (1 - cos(theta))/2 removes the square roots at the ends.
 * The mass follows from t through a map that is linear but for an asinh around each pole. */
#include "many_body/four_body/rule.h"

#include <stddef.h>

/* Steps for each unit of asinh. */
static const double steps_on_peak = 1.4, steps_on_tail = 0.8;

typedef struct {
    double slope;
    int count;
    struct {
        double x, scale, steps;
    } pole[SD_MOST_POLES];
} map;

/* t, not yet normalised, at x above the lower end. */
static double steps_to(const map *m, double x)
{
    double t = m->slope * x;
    for (int i = 0; i < m->count; i++)
        t += m->pole[i].steps * asinh((x - m->pole[i].x) / m->pole[i].scale);
    return t;
}

static double density(const map *m, double x)
{
    double slope = m->slope;
    for (int i = 0; i < m->count; i++)
        slope += m->pole[i].steps / sqrt(sd_sq(x - m->pole[i].x) + sd_sq(m->pole[i].scale));
    return slope;
}

/* Newton's method from `low`, kept within the bracket. */
static double solve(const map *m, double t, double low, double high)
{
    double x = low;
    for (int i = 0; i < 100; i++) {
        const double excess = steps_to(m, x) - t;
        *(excess > 0 ? &high : &low) = x;
        const double next = x - excess / density(m, x);
        if (fabs(excess) < 1e-4 || m->count == 0)
            return next;
        x = next > low && next < high && i % 8 != 7 ? next : (low + high) / 2;
    }
    return x;
}

static bool resonates(const sd_group_pole *pole, double low, double high)
{
    return sd_is_pair(pole->group) && pole->mass > low && pole->mass < high;
}

static double line_shape(const sd_group_pole *pole, double mass)
{
    return 1 / (1 + sd_sq((mass - pole->mass) * (mass + pole->mass) / (pole->mass * pole->width)));
}

/* The cascade is the peak's height times the integral of its line shape over all s. Within the
 * range that is taken on the nodes, so that their error cancels. The line shape does not vanish at
 * the ends, which therefore get the weight of Euler and Maclaurin. */
static sd_mass_node cascade_node(const sd_group_pole *pole, double low, double high,
                                 const sd_mass_node *nodes, int count)
{
    const double m = pole->mass, scale = m * pole->width;
    double area =
        scale * (atan2(scale, (m - low) * (m + low)) + atan2(scale, (high - m) * (high + m)));
    for (int n = 0; n < count; n++)
        area += nodes[n].weight * line_shape(pole, nodes[n].mass);
    area += nodes[0].weight / nodes[0].mass * low * line_shape(pole, low) / 12;
    area += nodes[count - 1].weight * line_shape(pole, high) / 12;
    return (sd_mass_node){m, -area, pole};
}

int sd_lay_rule(double low, double high, int intervals, double fineness, const sd_pole_list *poles,
                sd_mass_node nodes[SD_MOST_NODES])
{
    const double range = high - low;
    if (!(range > 0))
        return 0;
    map m = {.slope = intervals / range, .count = poles->count};
    for (int i = 0; i < poles->count; i++) {
        m.pole[i].x = poles->at[i]->mass - low;
        m.pole[i].scale = poles->at[i]->width / 2;
        m.pole[i].steps = poles->at[i]->outside > 0 ? steps_on_tail : steps_on_peak;
    }
    const double start = steps_to(&m, 0.0), length = steps_to(&m, range) - start;
    const int count = (int)fmin(fineness * length - 0.5, SD_MOST_NODES - SD_MOST_POLES);
    const double step = SD_PI / (count + 1);
    double x = 0.0;
    for (int n = 0; n < count; n++) {
        const double theta = (n + 1) * step;
        x = solve(&m, start + length * (1 - cos(theta)) / 2, x, range);
        nodes[n] =
            (sd_mass_node){low + x, (low + x) * length * sin(theta) * step / density(&m, x), NULL};
    }
    int all = count;
    for (int i = 0; i < poles->count; i++)
        if (resonates(poles->at[i], low, high))
            nodes[all++] = cascade_node(poles->at[i], low, high, nodes, count);
    return all;
}
