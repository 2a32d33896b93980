/* The real part of the dilogarithm, good to 1e-14 of max(1, |Li2|). A spectrum needs thousands,
 * which would take longer than all else with GSL's. Loops over these functions vectorise.
 *
 * Reflection or inversion takes z to |z| <= 1, Re z <= 1/2, where the series in u = -ln(1 - z)
 * converges fast ('t Hooft and Veltman, Nucl. Phys. B153, 365):
 *   Li2(z) = u - u^2/4 + sum_n B_2n u^(2n + 1)/(2n + 1)!. */
#ifndef SD_LOOPS_DILOG_H
#define SD_LOOPS_DILOG_H

#include "base/quick_log.h"

/* Re Li2 at u = a + i b. Re u^(2n + 1) obeys a recurrence of three terms, as a cosine does, and
 * Clenshaw's rule sums them. */
SD_ALWAYS_INLINE double sd_dilog_series(double a, double b)
{
    /* B_2n/(2n + 1)!, from n = 0 */
    static const double bernoulli[] = {1.0,
                                       1.0 / 36,
                                       -1.0 / 3600,
                                       1.0 / 211680,
                                       -1.0 / 10886400,
                                       1.0 / 526901760,
                                       -4.0647616451442255e-11,
                                       8.9216910204564526e-13,
                                       -1.9939295860721076e-14,
                                       4.5189800296199182e-16};
    const double square = a * a - b * b, size = sd_sq(a * a + b * b);
    double sum = bernoulli[9], last = 0;
#pragma GCC unroll 9
    for (int n = 8; n >= 0; n--) {
        const double next = bernoulli[n] - size * last + 2 * square * sum;
        last = sum;
        sum = next;
    }
    return a * (sum - (a * a + b * b) * last) - square / 4;
}

/* Re Li2(z) in the upper half plane, and the logarithms that it is made of:
 * ln z = log_z + i angle_z and ln(1 - z) = log_rest - i angle_rest. */
typedef struct {
    double re, log_z, angle_z, log_rest, angle_rest;
} sd_dilog;

SD_ALWAYS_INLINE sd_dilog sd_dilog_from_logs(double x, double l0, double a0, double l1, double a1)
{
    const double zeta2 = SD_PI * SD_PI / 6, least = sd_min(l0, l1);
    const double a = least > 0 ? l0 - l1 : x > 0.5 ? -l0 : -l1;
    const double b = least > 0 ? a0 + a1 - SD_PI : x > 0.5 ? a0 : a1;
    const double series = sd_dilog_series(a, b);
    const double inverted = (sd_sq(a0 - SD_PI) - l0 * l0) / 2 - zeta2 - series;
    const double reflected = zeta2 - l0 * l1 - a0 * a1 - series;
    return (sd_dilog){least > 0 ? inverted : x > 0.5 ? reflected : series, l0, a0, l1, a1};
}

/* At z = x + i |y|. `rest` is 1 - x, of which the caller may have more digits. */
SD_ALWAYS_INLINE sd_dilog sd_dilog_of(double x, double rest, double y)
{
    return sd_dilog_from_logs(x, sd_log_modulus(x, y), sd_upper_angle(x, y),
                              sd_log_modulus(rest, y), sd_upper_angle(rest, y));
}

SD_ALWAYS_INLINE sd_dilog sd_dilog_of_real(double x, double rest)
{
    return sd_dilog_from_logs(x, sd_log_modulus(x, 0), x < 0 ? SD_PI : 0.0, sd_log_modulus(rest, 0),
                              rest < 0 ? SD_PI : 0.0);
}

enum { SD_DILOGS = 12 };

/* Re Li2(1 - v) and ln|v| of real numbers, taken together. */
typedef struct {
    double v[SD_DILOGS], dilog[SD_DILOGS], log[SD_DILOGS];
} sd_real_dilogs;

void sd_fill_real_dilogs(sd_real_dilogs *d);

/* One alone, and one on the real axis. */
double sd_re_li2(double complex z);
double sd_li2(double x);

#endif
