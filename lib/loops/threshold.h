/* Loops of heavy particles between light ones. All arguments are squared masses or momenta. */
#ifndef SD_LOOPS_THRESHOLD_H
#define SD_LOOPS_THRESHOLD_H

/* [a b ln(a/b) + b c ln(b/c) + c a ln(c/a)]/[(a - b)(b - c)(a - c)] at zero momentum; one
 * mass may be 0. It is 1/(2 a) if all are equal. Good to 1e-7. */
double sd_threshold_integral(double a, double b, double c);

/* The real part of that loop with momentum s between a and b, over its value at s = 0. */
double sd_vertex_form_factor(double s, double a, double b, double c);

/* Re [B0(s) - B0(0)]/s, which is 1/(6 a) for equal masses and a small s. One mass may be 0. */
double sd_bubble_slope(double s, double a, double b);

#endif
