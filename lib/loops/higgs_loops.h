/* The one-loop decay of a neutral scalar, of mass m, to a photon and a vector of mass m_vector,
 * or to two gluons. The amplitudes are those of a particle of unit charge and one colour.
 *
 * `g` and `c` are the scalar's vertex with the pair (1, anti 2), as in couplings/vertices.h, and
 * `z` is the vector's with (2, anti 1), over -e: the charge, if the vector is a photon. */
#ifndef SD_LOOPS_HIGGS_LOOPS_H
#define SD_LOOPS_HIGGS_LOOPS_H

#include "loops/triangle.h"

/* The coefficients of F.F and of F.dual(F), in 1/GeV. For two photons a heavy particle of mass M
 * gives dln(M)/dphi times 1/3 (scalar), 4/3 (fermion) or -7 (vector). */
typedef struct {
    double complex even, odd;
} sd_loop_amplitude;

static inline void sd_loop_add(sd_loop_amplitude *sum, double weight, sd_loop_amplitude term)
{
    sum->even += weight * term.even;
    sum->odd += weight * term.odd;
}

/* Two particles, which the vector turns into each other: the sum over both of their orders. */
sd_loop_amplitude sd_mixed_scalar_loop(double m, double m_vector, double m1, double m2,
                                       double complex g, double complex z);
sd_loop_amplitude sd_mixed_fermion_loop(double m, double m_vector, double m1, double m2,
                                        sd_chiral c, sd_chiral z);

/* A particle that keeps its mass around the loop, for a second photon and for the vector. */
typedef struct {
    sd_loop_amplitude photon, vector;
} sd_diagonal_loops;

/* The vector's amplitude is per unit of z, or of the mean of its two parts. The fermion's vertex
 * has right = conj(left). */
static inline sd_diagonal_loops sd_scalar_loops(double m, double m_vector, double mass, double g)
{
    const sd_plain_triangles t = sd_plain_triangles_of(m, m_vector, mass);
    return (sd_diagonal_loops){{.even = -4 * g * t.photon.xy}, {.even = -4 * g * t.vector.xy}};
}

static inline sd_diagonal_loops sd_fermion_loops(double m, double m_vector, double mass,
                                                 double complex left)
{
    const sd_plain_triangles t = sd_plain_triangles_of(m, m_vector, mass);
    const double even = -4 * mass * creal(left), odd = -4 * mass * cimag(left);
    return (sd_diagonal_loops){{even * (t.photon.one - 4 * t.photon.xy), odd * t.photon.one},
                               {even * (t.vector.one - 4 * t.vector.xy), odd * t.vector.one}};
}

/* The W with its Goldstone boson, for a vertex 2 m_w^2 `log_slope`. The vector is the Z, with
 * cos(theta) = m_w/m_vector < 1, or another photon if m_vector is 0. */
sd_diagonal_loops sd_w_loops(double m, double m_vector, double m_w, double log_slope);

/* The widths, with each amplitude weighted by its charge and its number of colours. */
double sd_width_photon_photon(double m, double alpha, sd_loop_amplitude amplitude);
double sd_width_photon_vector(double m, double m_vector, double alpha_photon, double alpha_vector,
                              sd_loop_amplitude amplitude);

/* The amplitude is the sum of those of the colour triplets, with z = 1. */
double sd_width_gluon_gluon(double m, double alpha_s, sd_loop_amplitude amplitude);

#endif
