/* The trapezoidal rule in theta, where t = (1 - cos(theta))/2 removes the square roots at the ends.
 * The mass follows from t through a map that is linear but for an asinh around each pole that
 * needs nodes of its own. */
#include "many_body/four_body/rule.h"

/* Steps for each unit of asinh, on the tail of a pole. A peak gets twice as many. */
static const double steps_on_tail = 0.7;

enum { MOST_CENTRES = 16 };

typedef struct {
    double x, per_scale;
    bool peak;
} centre;

/* t, not yet normalised, and its first two derivatives, at x above the lower end. */
typedef struct {
    double x, steps, density, bend;
} point;

typedef struct {
    double slope;
    point start;
    double length; /* in steps, of the range */
    int count;
    centre centres[MOST_CENTRES];
} map;

/* The sum of the asinh is the logarithm of one product. */
static inline point point_at(const map *m, double x)
{
    double above = 1.0, below = 1.0, density = 0.0, bend = 0.0;
    for (const centre *c = m->centres; c < m->centres + m->count; c++) {
        const double u = (x - c->x) * c->per_scale, root = sqrt(1 + u * u), per_root = 1 / root;
        const double factor = c->peak ? sd_sq(root + fabs(u)) : root + fabs(u);
        const double slope = (c->peak ? 2 : 1) * c->per_scale * per_root;
        above *= u > 0 ? factor : 1.0;
        below *= u > 0 ? 1.0 : factor;
        density += slope;
        bend -= slope * u * c->per_scale * sd_sq(per_root);
    }
    const double logarithm = m->count ? log(above / below) : 0.0;
    return (point){x, m->slope * x + steps_on_tail * logarithm, m->slope + steps_on_tail * density,
                   steps_on_tail * bend};
}

/* Halley's method from a point below, kept within the bracket. */
static inline point solve(const map *m, double steps, point p, double high)
{
    double low = p.x;
    for (int i = 0; i < 100; i++) {
        const double excess = p.steps - steps;
        const double step = -excess * p.density / (sd_sq(p.density) - excess * p.bend / 2);
        if (fabs(excess) < 2e-3 || m->count == 0)
            return (point){p.x + step, steps, p.density + step * p.bend, p.bend};
        *(excess > 0 ? &high : &low) = p.x;
        const bool inside = p.x + step > low && p.x + step < high && i % 8 != 7;
        p = point_at(m, inside ? p.x + step : (low + high) / 2);
    }
    return p;
}

/* csqrt() spends its time on numbers that cannot occur here. */
static inline double complex principal_root(double complex z)
{
    const double large = sqrt((sqrt(sd_abs2(z)) + fabs(creal(z))) / 2 + 1e-305);
    const double small = fabs(cimag(z)) / (2 * large);
    return creal(z) >= 0 ? CMPLX(large, copysign(small, cimag(z)))
                         : CMPLX(small, copysign(large, cimag(z)));
}

static bool resonates(const sd_group_pole *pole, double low, double high)
{
    return sd_is_pair(pole->group) && pole->mass > low && pole->mass < high;
}

static double line_shape(const sd_group_pole *pole, double mass)
{
    return 1 / (1 + sd_sq((mass - pole->mass) * (mass + pole->mass) /
                          (pole->mass * pole->blurred_width)));
}

/* A factor that ends as the integrand does. Its product with a line shape has a known integral. */
static double envelope(double mass, double low, double high)
{
    return sqrt(fabs((mass - low) * (mass + low) * (high - mass) * (high + mass)));
}

/* What the nodes miss of the area under a peak of height 1. */
static double missed_area(const sd_group_pole *pole, double low, double high,
                          const sd_mass_node *nodes, int count, bool exact_height)
{
    const double m = pole->mass, scale = m * pole->blurred_width;
    const double root = creal(principal_root(CMPLX((m - low) * (m + low), scale) *
                                             CMPLX((high - m) * (high + m), -scale)));
    double missed = SD_PI * scale * (root - scale);
    for (const sd_mass_node *n = nodes; n < nodes + count; n++)
        missed -= n->weight * line_shape(pole, n->mass) * envelope(n->mass, low, high);
    return missed / (exact_height ? envelope(m, low, high) : root);
}

static void add_centre(map *m, double x, double width, bool peak)
{
    if (m->count < MOST_CENTRES)
        m->centres[m->count++] = (centre){x, 2 / width, peak};
}

static void lay_map(const sd_axis *axis, sd_pole_set lone, double low, double high, map *m)
{
    m->slope = (axis->intervals + (lone ? 2 : 0)) / (high - low);
    m->count = 0;
    for (sd_pole_set set = axis->resolved & ~lone; set; set &= set - 1) {
        const sd_group_pole *pole = &axis->poles[sd_first_pole(set)];
        add_centre(m, pole->mass - low, pole->blurred_width, !(pole->outside > 0));
    }
    /* The cascade ends with a kink, however broad the resonance is. */
    for (sd_pole_set set = axis->closing; set; set &= set - 1) {
        const sd_group_pole *pole = &axis->poles[sd_first_pole(set)];
        add_centre(m, axis->closing_sum - pole->mass - low, pole->blurred_width / 6 + axis->smear,
                   false);
    }
    m->start = point_at(m, 0.0);
    m->length = point_at(m, high - low).steps - m->start.steps;
}

/* The steps to the complex mass of a pole. */
static double complex steps_to_pole(const map *m, double mass, double width, double low)
{
    const double complex x = principal_root(mass * CMPLX(mass, -width)) - low;
    double complex t = m->slope * x;
    for (const centre *c = m->centres; c < m->centres + m->count; c++)
        t += (c->peak ? 2 : 1) * steps_on_tail * casinh((x - c->x) * c->per_scale);
    return t;
}

/* With x = cos(theta), 1/(z - x) = 2 sum zeta^(k + 1) U_k(x), where zeta = z - sqrt(z^2 - 1). The
 * rule is exact for the first `count` terms, whose sum at node n, from 1, is the whole times
 * 1 - (-1)^n zeta^(count + 1). */
static double complex alias_of(const map *m, double mass, double width, double low, int count)
{
    const double complex z =
        1 - 2 * (steps_to_pole(m, mass, width, low) - m->start.steps) / m->length;
    const double complex root = principal_root((z - 1) * (z + 1));
    double complex zeta = 1 / (sd_abs2(z + root) > 1 ? z + root : z - root), power = 1;
    for (int n = count + 1; n; n /= 2, zeta *= zeta)
        power *= n & 1 ? zeta : 1;
    return power;
}

/* The resonance in the range, if there is only one and it is clear of the ends. */
static sd_pole_set lone_resonance(const sd_axis *axis, double low, double high)
{
    const double margin = 0.03 * (high - low);
    sd_pole_set lone = 0;
    for (sd_pole_set set = axis->resolved; set; set &= set - 1) {
        const sd_group_pole *pole = &axis->poles[sd_first_pole(set)];
        if (!resonates(pole, low, high))
            continue;
        if (lone || !resonates(pole, low + margin, high - margin))
            return 0;
        lone = set & -set;
    }
    return lone;
}

/* Less a peak of its own height, the integrand has only the real part of a first power of the pole,
 * and that is projected. One more node finds the height. */
static void project_resonance(const sd_group_pole *pole, double complex alias, double low,
                              double high, sd_mass_rule *rule)
{
    const double m = pole->mass;
    for (int n = 0; n < rule->count; n++) {
        sd_mass_node *node = &rule->nodes[n];
        const double tangent = m * pole->blurred_width / ((node->mass - m) * (node->mass + m));
        node->weight *= 1 + (n & 1 ? -1 : 1) * (creal(alias) + tangent * cimag(alias));
    }
    const double area = missed_area(pole, low, high, rule->nodes, rule->count, true);
    rule->nodes[rule->count++] = (sd_mass_node){m, area, 0};
}

static void lay_nodes(const map *m, int count, double low, double high, sd_mass_rule *rule)
{
    const double step = SD_PI / (count + 1);
    const double complex turn = CMPLX(cos(step), sin(step));
    double complex phase = 1;
    point p = m->start;
    for (rule->count = 0; rule->count < count; rule->count++) {
        phase *= turn;
        p = solve(m, m->start.steps + m->length * (1 - creal(phase)) / 2, p, high - low);
        rule->nodes[rule->count] =
            (sd_mass_node){low + p.x, (low + p.x) * m->length * cimag(phase) * step / p.density, 0};
    }
}

/* Whether a node is within a twentieth of a step of this mass. A projected resonance there would
 * magnify the errors of the integrand. */
static bool crowds(const sd_mass_rule *rule, double mass)
{
    for (const sd_mass_node *n = rule->nodes; n < rule->nodes + rule->count; n++)
        if (fabs((n->mass - mass) * (n->mass + mass)) < n->weight / 20)
            return true;
    return false;
}

/* A cascade is the height of its peak times the area under the line shape. Where the nodes crowd
 * around the peak, it gets their error too, which then cancels. */
void sd_lay_rule(const sd_axis *axis, double low, double high, sd_mass_rule *rule)
{
    rule->axis = axis;
    rule->count = 0;
    if (!(high > low))
        return;
    const sd_pole_set lone = lone_resonance(axis, low, high);
    map m;
    lay_map(axis, lone, low, high, &m);
    int count =
        (int)sd_min(sd_max(axis->fineness * m.length - 0.5, 2), SD_MOST_NODES - SD_MOST_POLES - 2);
    lay_nodes(&m, count, low, high, rule);
    if (lone && crowds(rule, axis->poles[sd_first_pole(lone)].mass))
        lay_nodes(&m, ++count, low, high, rule);
    for (sd_pole_set set = axis->projected; set; set &= set - 1) {
        const sd_group_pole *pole = &axis->poles[sd_first_pole(set)];
        rule->alias[sd_first_pole(set)] = alias_of(&m, pole->mass, pole->width, low, count);
    }
    for (sd_pole_set set = axis->resolved; set; set &= set - 1) {
        const sd_group_pole *pole = &axis->poles[sd_first_pole(set)];
        if (!resonates(pole, low, high))
            continue;
        double area = SD_PI * pole->mass * pole->blurred_width;
        if (lone)
            project_resonance(pole, alias_of(&m, pole->mass, pole->blurred_width, low, count), low,
                              high, rule);
        else
            area -= missed_area(pole, low, high, rule->nodes, count, false);
        rule->nodes[rule->count++] = (sd_mass_node){pole->mass, -area, set & -set};
    }
}
