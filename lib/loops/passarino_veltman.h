/* The real parts of the two- and three-point integrals, for any masses. All arguments are squared
 * masses or momenta, and the renormalisation scale is their unit: divergences are subtracted.
 *
 * Each propagator has m^2 - i `smearing`, with a positive smearing. A small one gives the usual
 * functions; a finite one rounds off their threshold and triangle singularities, as widths do. */
#ifndef SD_LOOPS_PASSARINO_VELTMAN_H
#define SD_LOOPS_PASSARINO_VELTMAN_H

/* With Q = (1 - y) m0 + y m1 - y (1 - y) p, the integrals of -ln Q and -y ln Q over [0, 1], which
 * are B0 and -B1, and their derivatives by p. These are given as 0 if p is 0. */
typedef struct {
    double b0, b1, b0_slope, b1_slope;
} sd_bubble;

sd_bubble sd_bubble_of(double p, double m0, double m1, double smearing);

/* The denominators are k^2 - m0, (k + p1)^2 - m1 and (k + p2)^2 - m2, and p12 is (p1 - p2)^2. The
 * momenta are those of an open decay. */
typedef struct {
    double p1, p2, p12;
    double m0, m1, m2;
    double smearing;
} sd_three_point_arguments;

/* The integrals of 1, of k = c1 p1 + c2 p2, and of k^2, over i pi^2. */
typedef struct {
    double c0, c1, c2, k_squared;
} sd_three_point;

sd_three_point sd_three_point_of(const sd_three_point_arguments *a);

#endif
