/* The real part of the dilogarithm, good to 1e-15 of max(1, |Li2|). A spectrum needs thousands,
 * which would take longer than all else with GSL's. */
#ifndef SD_LOOPS_DILOG_H
#define SD_LOOPS_DILOG_H

#include "base/numeric.h"

double sd_re_dilog(double x);
double sd_re_complex_dilog(double complex z);

/* clog() without its slow care for |z| near 1, for 1e-150 < |z| < 1e150. */
static inline double complex sd_quick_log(double complex z)
{
    return CMPLX(log(sd_abs2(z)) / 2, atan2(cimag(z), creal(z)));
}

#endif
