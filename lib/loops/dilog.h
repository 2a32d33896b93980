/* The real part of the dilogarithm, good to 1e-14 of max(1, |Li2|). A spectrum needs thousands,
 * which would take longer than all else with GSL's. */
#ifndef SD_LOOPS_DILOG_H
#define SD_LOOPS_DILOG_H

enum { SD_DILOGS = 12 };

/* They are taken together, in vector registers. */
typedef struct {
    double re[SD_DILOGS], im[SD_DILOGS];
} sd_dilog_arguments;

void sd_re_dilogs(const sd_dilog_arguments *restrict z, double values[restrict SD_DILOGS]);

#endif
