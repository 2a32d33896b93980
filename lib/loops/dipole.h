/* The one-loop transition of a Majorana fermion (m1) to another (m2) and a massless vector,
 *   M = ubar2 i sigma^{mu nu} q_nu (left P_L + right P_R) u1 epsilon_mu,
 * through a charged fermion and a boson. A vector in the loop is in the background-field Feynman
 * gauge, where its Goldstone boson is one more scalar and no vertex joins the two to a photon. */
#ifndef SD_LOOPS_DIPOLE_H
#define SD_LOOPS_DIPOLE_H

#include "base/numeric.h"

/* Products of a loop's two couplings that flip the chirality inside it, and that keep it. */
typedef struct {
    double complex flip, keep;
} sd_dipole_couplings;

/* Those of a loop and its charge conjugate together. `first` and `second` are the couplings of
 * the outer fermions to the loop's two particles, as in couplings/vertices.h, and `charge` the
 * coupling of the loop's fermion to the emitted vector, summed over colours. */
sd_dipole_couplings sd_dipole_couplings_of(double charge, sd_chiral first, sd_chiral second);

/* All loops with one pair of masses. */
typedef struct {
    double m_fermion, m_boson;
    sd_dipole_couplings scalar, vector;
} sd_dipole_loop;

/* Integrals over 0 < z, t < 1 of a numerator over
 *   (1 - z) m_fermion^2 + z m_boson^2 - z (1 - z) (t m1^2 + (1 - t) m2^2) - i0,
 * good to 1e-5 away from the threshold at m_fermion + m_boson, and finite on it. */
typedef struct {
    double complex fermion; /* 1 - z; left 0 for a massless fermion, whose mass it multiplies */
    double complex boson;   /* z */
    double complex first;   /* z (1 - z) t */
    double complex second;  /* z (1 - z) (1 - t) */
} sd_dipole_integrals;

/* For up to SD_DIPOLE_BATCH loops, whose dilogarithms are taken together. */
enum { SD_DIPOLE_BATCH = 3 };
void sd_integrate_dipoles(double m1, double m2, const sd_dipole_loop *loops, int count,
                          sd_dipole_integrals *integrals);

/* In GeV; 0 if closed. */
double sd_width_dipole(double m1, double m2, const sd_dipole_loop *loops, int count);

#endif
