/* The complex logarithm, good to 1e-15 of max(1, |ln z|) for 1e-150 < |z| < 1e150. It has no
 * branch and no call, so that loops over it vectorise; clog() takes five times as long. */
#ifndef SD_LOOPS_QUICK_LOG_H
#define SD_LOOPS_QUICK_LOG_H

#include "base/numeric.h"

#include <stdint.h>

#define SD_ALWAYS_INLINE static inline __attribute__((always_inline))

/* 1 if x > y, else 0. A product with it selects without a branch. */
SD_ALWAYS_INLINE double sd_step(double x, double y)
{
    return 0.5 - copysign(0.5, y - x);
}

/* atanh(t)/t for s = t^2, and atan(t)/t for s = -t^2; |t| < 0.2. */
SD_ALWAYS_INLINE double sd_odd_series(double s)
{
    const double s2 = s * s, s4 = s2 * s2;
    return 1 + s * (1.0 / 3) + s2 * (1.0 / 5 + s * (1.0 / 7)) +
           s4 * (1.0 / 9 + s * (1.0 / 11) + s2 * (1.0 / 13 + s * (1.0 / 15)) +
                 s4 * (1.0 / 17 + s * (1.0 / 19) + s2 * (1.0 / 21)));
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
    const double steep = sd_step(up, across);
    const double a = steep * across + (1 - steep) * up, b = steep * up + (1 - steep) * across;
    const double first = sd_step(a, 0.2 * b), second = sd_step(a, 0.668 * b);
    const double slope = (first - second) * tan_eighth + second;
    const double t = (a - slope * b) / (b + slope * a);
    const double octant = (first + second) * (SD_PI / 8) + t * sd_odd_series(-t * t);
    const double quadrant = steep * (SD_PI / 2) + (1 - 2 * steep) * octant;
    return sd_step(0, x) * SD_PI + copysign(quadrant, x + 0.0);
}

static inline double complex sd_quick_log(double complex z)
{
    return CMPLX(sd_log_modulus(creal(z), cimag(z)),
                 copysign(sd_upper_angle(creal(z), cimag(z)), cimag(z)));
}

#endif
