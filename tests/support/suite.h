/* What every test program shares. */
#ifndef TESTS_SUITE_H
#define TESTS_SUITE_H

#include "paths.h"

#include <check.h>
#include <math.h>

/* Each program defines this, and adds its tests to `tests`. */
void test_suite(TCase *tests);

/* Fails unless `value` is within the relative `tolerance` of `expected`; a NaN fails. */
#define assert_close(value, expected, tolerance)                                                   \
    check_close((value), (expected), (tolerance), #value, __FILE__, __LINE__)
void check_close(double value, double expected, double tolerance, const char *text,
                 const char *file, int line);

#endif
