/* The triangle through which a scalar of mass m decays to a photon and a vector of mass m_vector.
 * The photon leaves a line of mass m1, and the vector turns m1 into m2. The Feynman parameters are
 * x between scalar and photon and y on the line m2, and the denominator is
 *   D = (1 - y) m1^2 + y m2^2 - x y m^2 - y (1 - x - y) m_vector^2 - i0. */
#ifndef SD_LOOPS_TRIANGLE_H
#define SD_LOOPS_TRIANGLE_H

#include "base/numeric.h"

/* The integrals of 1/D, y/D and x y/D over x + y < 1, in GeV^-2. */
typedef struct {
    double complex one, y, xy;
} sd_triangle;

/* For m > m_vector and m1, m2 >= 0. Good to 1e-6, and to 1e-4 where m is that close to m_vector or
 * one mass in the loop is a hundred times the other. */
sd_triangle sd_triangle_of(double m, double m_vector, double m1, double m2);

#endif
