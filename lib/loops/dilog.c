#include "loops/dilog.h"

SD_ALWAYS_INLINE void fill(sd_real_dilogs *d)
{
#pragma omp simd
    for (int i = 0; i < SD_DILOGS; i++) {
        const sd_dilog li = sd_dilog_of_real(1 - d->v[i], d->v[i]);
        d->dilog[i] = li.re;
        d->log[i] = li.log_rest;
    }
}

SD_VECTORISED(void sd_fill_real_dilogs, (sd_real_dilogs * d), fill, (d))

double sd_re_li2(double complex z)
{
    return sd_dilog_of(creal(z), 1 - creal(z), cimag(z)).re;
}

/* For -1 <= x <= 1/2. */
static double central_dilog(double x)
{
    if (fabs(x) > 0.003)
        return sd_dilog_series(-log(1 - x), 0.0);
    return x * (1 + x * (1.0 / 4 + x * (1.0 / 9 + x * (1.0 / 16 + x * (1.0 / 25)))));
}

double sd_li2(double x)
{
    const double zeta2 = SD_PI * SD_PI / 6;
    if (x < -1 || x > 2)
        return (x > 0 ? 2 : -1) * zeta2 - sd_sq(log(fabs(x))) / 2 - central_dilog(1 / x);
    if (x <= 0.5)
        return central_dilog(x);
    return x == 1 ? zeta2 : zeta2 - log(x) * log(fabs(1 - x)) - central_dilog(1 - x);
}
