/* The triangle through which a scalar of mass m decays to a photon and a vector of mass m_vector.
 * The photon leaves a line of mass m1, and the vector turns m1 into m2. The Feynman parameters are
 * x between scalar and photon and y on the line m2, and the denominator is
 *   D = (1 - y) m1^2 + y m2^2 - x y m^2 - y (1 - x - y) m_vector^2 - i0. */
#ifndef SD_LOOPS_TRIANGLE_H
#define SD_LOOPS_TRIANGLE_H

#include "base/numeric.h"

/* The integrals of 1/D and x y/D over x + y < 1, in GeV^-2. */
typedef struct {
    double complex one, xy;
} sd_plain_triangle;

/* Two masses go around the loop in both orders. `first` and `second` are the integrals of 1/D with
 * the photon on the line m1 and on the line m2, and `xy` is the sum over both. */
typedef struct {
    double complex first, second, xy;
} sd_mixed_triangle;

/* For m > m_vector and m1, m2 >= 0. Good to 1e-6, and to 1e-4 where m is that close to m_vector or
 * one mass in the loop is a hundred times the other. */
sd_mixed_triangle sd_mixed_triangle_of(double m, double m_vector, double m1, double m2);

typedef struct {
    sd_plain_triangle photon, vector;
} sd_plain_triangles;

/* One mass, for a second photon and for the vector, which share most of the work. */
sd_plain_triangles sd_plain_triangles_of(double m, double m_vector, double mass);

#endif
