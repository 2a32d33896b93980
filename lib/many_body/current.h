/* Decays through a current J. All that is needed of what J creates are two densities in its
 * squared mass s:
 *   sum <0|J^mu|n> <n|J^nu|0> (2 pi)^3 delta(q - p_n)
 *     = spin_one (q^mu q^nu / s - eta^{mu nu}) + spin_zero q^mu q^nu / s. */
#ifndef SD_MANY_BODY_CURRENT_H
#define SD_MANY_BODY_CURRENT_H

#include "base/numeric.h"

typedef struct {
    double spin_one, spin_zero;
} sd_spectral_density;

/* Those of fbar1 gamma^mu f2 and fbar1 gamma^mu gamma5 f2, which do not interfere. */
typedef struct {
    sd_spectral_density vector, axial;
} sd_pair_density;

sd_pair_density sd_pair_density_at(double mass, double m1, double m2);

/* dGamma/ds of a fermion (m) to a lighter one, for M = ubar gamma_mu (left P_L + right P_R) u J^mu
 * and s = mass^2. With the densities' integrals over a narrow state, it is the width to that. */
double sd_current_spectrum(double m, double m_fermion, sd_chiral c, double mass,
                           sd_spectral_density density);

/* The width for J^mu = fbar1 gamma^mu (pair.left P_L + pair.right P_R) f2. */
double sd_width_to_pair(double m, double m_fermion, sd_chiral c, double m1, double m2,
                        sd_chiral pair);

#endif
