#include "many_body/four_body/angles.h"

#include "base/quick_log.h"

/* Newton's method from Tricomi's estimate. GSL hands its nodes out through an allocator. */
void sd_lay_legendre_rule(int count, sd_legendre_rule *rule)
{
    const int n = rule->count = count < SD_MOST_ANGLES ? count : SD_MOST_ANGLES;
    for (int i = 0; i < (n + 1) / 2; i++) {
        double x = (1 - (n - 1) / (8 * sd_cube(n))) * cos(SD_PI * (i + 0.75) / (n + 0.5));
        double slope = 0.0;
        for (int step = 0; step < 3; step++) {
            double p = x, before = 1.0;
            for (int l = 2; l <= n; l++) {
                const double next = ((2 * l - 1) * x * p - (l - 1) * before) / l;
                before = p;
                p = next;
            }
            slope = n * (before - x * p) / (1 - x * x);
            x -= p / slope;
        }
        rule->node[i] = -x;
        rule->node[n - 1 - i] = x;
        rule->weight[i] = rule->weight[n - 1 - i] = 1 / ((1 - x * x) * slope * slope);
    }
}

static double legendre_p(int n, double z)
{
    double p = 1.0, before = 0.0;
    for (int l = 1; l <= n; l++) {
        const double next = ((2 * l - 1) * z * p - (l - 1) * before) / l;
        before = p;
        p = next;
    }
    return p;
}

/* The projector follows from the first terms of Heine's series,
 * 1/(place - z) = sum (2 l + 1) Q_l(place) P_l(z), by the formula of Christoffel and Darboux. */
void sd_lay_sphere_rule(int rings, int azimuths, sd_sphere_rule *rule)
{
    sd_legendre_rule polar;
    sd_lay_legendre_rule(rings, &polar);
    rule->count = 0;
    rule->rings = polar.count;
    for (int i = 0; i < azimuths; i++) {
        const double cosine = cos(SD_PI * (i + 0.5) / azimuths);
        for (int n = 0; n < polar.count; n++) {
            const double z = polar.node[n];
            rule->at[rule->count++] =
                (sd_direction){sqrt(1 - z * z) * cosine, z, polar.weight[n] / azimuths,
                               polar.count * legendre_p(polar.count - 1, z)};
        }
    }
}

/* The recurrence loses its digits far from [-1, 1]. */
double complex sd_legendre_q(int n, double complex place)
{
    double complex before = sd_quick_log((place + 1) / (place - 1)) / 2, q = place * before - 1;
    for (int l = 1; l < n; l++) {
        const double complex next = ((2 * l + 1) * place * q - l * before) * (1.0 / (l + 1));
        before = q;
        q = next;
    }
    return q;
}
