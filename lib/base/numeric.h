/* Constants and small arithmetic that every layer uses. */
#ifndef SD_BASE_NUMERIC_H
#define SD_BASE_NUMERIC_H

#include <complex.h>
#include <math.h>

/* glibc 2.36 does not define this for Clang. */
#ifndef CMPLX
#define CMPLX(x, y) __builtin_complex((double)(x), (double)(y))
#endif

#define SD_PI 3.14159265358979323846
#define SD_SQRT2 1.41421356237309504880
#define SD_ALPHA_THOMSON (1 / 137.035999) /* the coupling of a real photon */

#define SD_COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* The coupling left P_L + right P_R, with P_L,R = (1 -+ gamma5)/2. */
typedef struct {
    double complex left, right;
} sd_chiral;

static inline double sd_sq(double x)
{
    return x * x;
}

static inline double sd_cube(double x)
{
    return x * x * x;
}

/* Rises from 0 to 1 between x = 0 and 1, without a kink. */
static inline double sd_smooth_step(double x)
{
    return x <= 0 ? 0.0 : x >= 1 ? 1.0 : x * x * (3 - 2 * x);
}

/* fmin and fmax without the library call, for numbers that are not NaN. */
static inline double sd_min(double a, double b)
{
    return a < b ? a : b;
}

static inline double sd_max(double a, double b)
{
    return a > b ? a : b;
}

static inline double sd_abs2(double complex z)
{
    return sd_sq(creal(z)) + sd_sq(cimag(z));
}

/* The Dirac adjoint of a coupling between two spinors. */
static inline sd_chiral sd_chiral_bar(sd_chiral c)
{
    return (sd_chiral){conj(c.right), conj(c.left)};
}

static inline double sd_chiral_abs2(sd_chiral c)
{
    return sd_abs2(c.left) + sd_abs2(c.right);
}

#endif
