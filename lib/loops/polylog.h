/* Complex polylogarithms; GSL stops at the second. */
#ifndef SD_LOOPS_POLYLOG_H
#define SD_LOOPS_POLYLOG_H

#include "base/numeric.h"

typedef struct {
    double complex li2, li3, li4;
} sd_polylogs;

/* For |z| <= 1, good to 1e-13. */
sd_polylogs sd_polylogs_of(double complex z);

#endif
