#include "loops/polylog.h"

#include "base/quick_log.h"

#include <gsl/gsl_sf_zeta.h>

enum { MOST_TERMS = 60 };
static const double negligible = 1e-13;

static sd_polylogs around_zero(double complex z)
{
    sd_polylogs sum = {0};
    double complex power = z;
    for (int k = 1; k <= MOST_TERMS && sd_abs2(power) > sd_sq(negligible) * sd_abs2(z); k++) {
        const double inverse = 1.0 / k;
        sum.li2 += power * sd_sq(inverse);
        sum.li3 += power * sd_cube(inverse);
        sum.li4 += power * sd_sq(sd_sq(inverse));
        power *= z;
    }
    return sum;
}

/* Li_n(e^u) is the sum of zeta(n - k) u^k/k!, in which H_(n-1) - ln(-u) stands for zeta(1). */
static sd_polylogs around_one(double complex u)
{
    const double zeta2 = sd_sq(SD_PI) / 6, zeta3 = gsl_sf_zeta_int(3), zeta4 = 0.4 * sd_sq(zeta2);
    const double complex pole = u == 0 ? 0 : -sd_quick_log(-u), u2 = u * u;
    sd_polylogs sum = {
        zeta2 + u * (1 + pole - u / 4),
        zeta3 + u * (zeta2 + u * ((1.5 + pole) / 2 - u / 12)),
        zeta4 + u * (zeta3 + u * (zeta2 / 2 + u * ((11.0 / 6 + pole) / 6 - u / 48))),
    };
    double complex power = u2 * u / 6; /* u^k/k! */
    for (int k = 3; k < MOST_TERMS; k += 2) {
        const double complex term = gsl_sf_zeta_int(2 - k) * power;
        const double step = 1.0 / ((k + 1) * (k + 2));
        sum.li2 += term;
        sum.li3 += term * u * (step * (k + 2));
        sum.li4 += term * u2 * step;
        if (sd_abs2(term) < sd_sq(negligible))
            break;
        power *= u2 * step;
    }
    return sum;
}

sd_polylogs sd_polylogs_of(double complex z)
{
    return sd_abs2(z) < 0.2 ? around_zero(z) : around_one(sd_quick_log(z));
}
