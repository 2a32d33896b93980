/* Reflection or inversion takes z to |z| <= 1, Re z <= 1/2, where the series in u = -ln(1 - z)
 * converges fast ('t Hooft and Veltman, Nucl. Phys. B153, 365):
 *   Li2(z) = u - u^2/4 + sum_n B_2n u^(2n + 1)/(2n + 1)!. */
#include "loops/dilog.h"

static const double zeta2 = SD_PI * SD_PI / 6;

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

static double series(double u)
{
    double sum = 0;
    for (int n = SD_COUNT(bernoulli) - 1; n >= 0; n--)
        sum = sum * (u * u) + bernoulli[n];
    return u + u * u * (u * sum - 0.25);
}

static double complex_series(double complex u)
{
    const double complex square = u * u;
    double complex sum = 0;
    for (int n = SD_COUNT(bernoulli) - 1; n >= 0; n--)
        sum = sum * square + bernoulli[n];
    return creal(u + square * (u * sum - 0.25));
}

double sd_re_dilog(double x)
{
    if (x == 1.0)
        return zeta2;
    if (x < -1 || x > 2)
        return (x > 0 ? 2 * zeta2 : -zeta2) - sd_sq(log(fabs(x))) / 2 - series(-log(1 - 1 / x));
    if (x <= 0.5)
        return series(-log(1 - x));
    const double u = -log(x);
    return zeta2 + u * log(fabs(1 - x)) - series(u);
}

double sd_re_complex_dilog(double complex z)
{
    const double size = sd_abs2(z), distance = sd_abs2(1 - z);
    if (distance == 0.0)
        return zeta2;
    if (size > 1 && distance > 1) {
        const double complex l = sd_quick_log(-z);
        return -zeta2 - creal(l * l) / 2 - complex_series(-sd_quick_log(1 - conj(z) / size));
    }
    if (size <= distance)
        return complex_series(-sd_quick_log(1 - z));
    const double complex u = -sd_quick_log(z);
    return zeta2 + creal(u * sd_quick_log(1 - z)) - complex_series(u);
}
