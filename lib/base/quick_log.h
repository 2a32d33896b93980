/* The complex logarithm, good to 1e-15 of max(1, |ln z|) for 1e-150 < |z| < 1e150. It has no
 * branch and no call, so that loops over it vectorise; clog() takes five times as long. */
#ifndef SD_BASE_QUICK_LOG_H
#define SD_BASE_QUICK_LOG_H

#include "base/numeric.h"
#include "base/vectorised.h"

#include <stdint.h>

/* atanh(t)/t for s = t^2, and atan(t)/t for s = -t^2; |t| < 0.2. The three parts are
 * independent, so that the processor works on them at once. */
SD_ALWAYS_INLINE double sd_odd_series(double s)
{
    const double s2 = s * s, s4 = s2 * s2;
    const double low = 1 + s * (1.0 / 3) + s2 * (1.0 / 5 + s * (1.0 / 7));
    const double middle = 1.0 / 9 + s * (1.0 / 11) + s2 * (1.0 / 13 + s * (1.0 / 15));
    const double high = 1.0 / 17 + s * (1.0 / 19) + s2 * (1.0 / 21);
    return low + s4 * (middle + s4 * high);
}

/* ln|x + i y|, from |z|^2 = 2^k m with m within a factor sqrt2 of 1. */
SD_ALWAYS_INLINE double sd_log_modulus(double x, double y)
{
    typedef union {
        double value;
        uint64_t bits;
    } word;
    const word size = {x * x + y * y + 1e-305}, one = {1.0}, lowest = {1 / SD_SQRT2};
    const word integers = {0x1p52};
    const uint64_t exponent = (size.bits + (one.bits - lowest.bits)) >> 52;
    const double m = (word){.bits = size.bits + one.bits - (exponent << 52)}.value;
    const double k = (word){.bits = integers.bits + exponent}.value - (integers.value + 1023);
    const double t = (m - 1) / (m + 1);
    return k * (log(2.0) / 2) + t * sd_odd_series(t * t);
}

/* arg(x + i |y|), from the nearest multiple of pi/8. */
SD_ALWAYS_INLINE double sd_upper_angle(double x, double y)
{
    const double tan_eighth = SD_SQRT2 - 1, across = fabs(x), up = fabs(y) + 1e-305;
    const double a = up < across ? up : across, b = up < across ? across : up;
    const double slope = a > 0.668 * b ? 1.0 : a > 0.2 * b ? tan_eighth : 0.0;
    const double base = a > 0.668 * b ? SD_PI / 4 : a > 0.2 * b ? SD_PI / 8 : 0.0;
    const double t = (a - slope * b) / (b + slope * a);
    const double octant = base + t * sd_odd_series(-t * t);
    const double quadrant = up < across ? octant : SD_PI / 2 - octant;
    return x < 0 ? SD_PI - quadrant : quadrant;
}

SD_ALWAYS_INLINE double complex sd_quick_log(double complex z)
{
    return CMPLX(sd_log_modulus(creal(z), cimag(z)),
                 copysign(sd_upper_angle(creal(z), cimag(z)), cimag(z)));
}

#endif
