/* The loop of three heavy particles at zero momentum. */
#ifndef SD_LOOPS_THRESHOLD_H
#define SD_LOOPS_THRESHOLD_H

/* [a b ln(a/b) + b c ln(b/c) + c a ln(c/a)]/[(a - b)(b - c)(a - c)] for squared masses, of which
 * one may be 0. It is 1/(2 a) if all are equal. Good to 1e-7. */
double sd_threshold_integral(double a, double b, double c);

#endif
