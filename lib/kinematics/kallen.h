/* Two-body kinematics, in forms that keep their digits at a threshold. */
#ifndef SD_KINEMATICS_KALLEN_H
#define SD_KINEMATICS_KALLEN_H

#include "base/numeric.h"

#include <stdbool.h>

/* m^2 - (m1 + m2)^2 and m^2 - (m1 - m2)^2, whose product is the Kallen function. */
typedef struct {
    double sum, difference;
} sd_kallen_factors;

static inline sd_kallen_factors sd_kallen_factors_of(double m, double m1, double m2)
{
    const double heavy = m1 > m2 ? m1 : m2, light = m1 > m2 ? m2 : m1, gap = m - heavy;
    return (sd_kallen_factors){(gap - light) * (m + heavy + light),
                               (gap + light) * (m + heavy - light)};
}

/* The one test of a threshold, for two-body modes and for resonances alike. */
static inline bool sd_is_open(double m, double m1, double m2)
{
    return m1 > m2 ? m - m1 > m2 : m - m2 > m1;
}

/* lambda(m^2, m1^2, m2^2), in masses */
static inline double sd_kallen(double m, double m1, double m2)
{
    const sd_kallen_factors k = sd_kallen_factors_of(m, m1, m2);
    return k.sum * k.difference;
}

/* The width of a decay with |M|^2 = 1; 0 if it is closed. */
static inline double sd_two_body_phase_space(double m, double m1, double m2)
{
    return sd_is_open(m, m1, m2) ? sqrt(sd_kallen(m, m1, m2)) / (16 * SD_PI * sd_cube(m)) : 0.0;
}

#endif
