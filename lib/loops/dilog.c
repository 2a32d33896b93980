/* Reflection or inversion takes z to |z| <= 1, Re z <= 1/2, where the series in u = -ln(1 - z)
 * converges fast ('t Hooft and Veltman, Nucl. Phys. B153, 365):
 *   Li2(z) = u - u^2/4 + sum_n B_2n u^(2n + 1)/(2n + 1)!. */
#include "loops/dilog.h"

#include "loops/quick_log.h"

/* B_2n/(2n + 1)!, from n = 1 */
static const double bernoulli[] = {
    1.0 / 36,
    -1.0 / 3600,
    1.0 / 211680,
    -1.0 / 10886400,
    1.0 / 526901760,
    -4.0647616451442255e-11,
    8.9216910204564526e-13,
    -1.9939295860721076e-14,
    4.5189800296199182e-16,
};

/* Re Li2 at u = a + i b. Re u^(2n + 1) obeys a recurrence of three terms, as a cosine does. */
SD_ALWAYS_INLINE double series(double a, double b)
{
    const double square = a * a - b * b, size = sd_sq(a * a + b * b);
    double sum = a - square / 4, last = a, power = a * (square - 2 * b * b);
#pragma GCC unroll 9
    for (int n = 0; n < SD_COUNT(bernoulli); n++) {
        sum += bernoulli[n] * power;
        const double next = 2 * square * power - size * last;
        last = power;
        power = next;
    }
    return sum;
}

SD_ALWAYS_INLINE double re_dilog(double x, double y)
{
    /* In the upper half plane, ln z = l0 + i a0 and ln(1 - z) = l1 - i a1. */
    const double l0 = sd_log_modulus(x, y), a0 = sd_upper_angle(x, y);
    const double l1 = sd_log_modulus(1 - x, y), a1 = sd_upper_angle(1 - x, y);
    const double inverted = sd_step(l0, 0) * sd_step(l1, 0);
    const double reflected = (1 - inverted) * sd_step(x, 0.5), direct = 1 - inverted - reflected;
    const double a = (1 - 2 * reflected - direct) * l0 - (1 - reflected) * l1;
    const double b = inverted * (a0 - SD_PI) - reflected * a0 + (1 - reflected) * a1;
    const double zeta2 = SD_PI * SD_PI / 6;
    return (2 * direct - 1) * series(a, b) + reflected * (zeta2 - l0 * l1 - a0 * a1) -
           inverted * (zeta2 + (l0 * l0 - sd_sq(a0 - SD_PI)) / 2);
}

SD_ALWAYS_INLINE void re_dilogs(const sd_dilog_arguments *restrict z, double *restrict values)
{
#pragma omp simd
    for (int i = 0; i < SD_DILOGS; i++)
        values[i] = re_dilog(z->re[i], z->im[i]);
}

#ifdef __x86_64__
__attribute__((target("avx2"))) static void re_dilogs_avx2(const sd_dilog_arguments *restrict z,
                                                           double *restrict values)
{
    re_dilogs(z, values);
}
#endif

void sd_re_dilogs(const sd_dilog_arguments *restrict z, double values[restrict SD_DILOGS])
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) {
        re_dilogs_avx2(z, values);
        return;
    }
#endif
    re_dilogs(z, values);
}
