/* The one-loop transition of a Majorana fermion (m1) to another (m2) and a massless vector,
 *   M = ubar2 i sigma^{mu nu} q_nu (left P_L + right P_R) u1 epsilon_mu,
 * through a charged fermion and a boson. A vector in the loop is in the background-field Feynman
 * gauge, where its Goldstone boson is one more scalar and no vertex joins the two to a photon. */
#ifndef SD_LOOPS_DIPOLE_H
#define SD_LOOPS_DIPOLE_H

#include "base/numeric.h"
#include "base/spin.h"

/* Products of a loop's two couplings that flip the chirality inside it, and that keep it. */
typedef struct {
    double complex flip, keep;
} sd_dipole_couplings;

/* Those of a loop and its charge conjugate together. `first` and `second` are the couplings of
 * the outer fermions to the loop's two particles, as in couplings/vertices.h, and `charge` the
 * coupling of the loop's fermion to the emitted vector, summed over colours. */
static inline sd_dipole_couplings sd_dipole_couplings_of(double charge, sd_chiral first,
                                                         sd_chiral second)
{
    return (sd_dipole_couplings){
        .flip = charge * (conj(second.right) * first.left - second.left * conj(first.right)),
        .keep = charge * (conj(second.left) * first.left - second.right * conj(first.right)),
    };
}

/* The antiderivatives in p^2 of the integrals over 0 < z < 1 of 1 - z, z and z (1 - z) over
 *   (1 - z) m_fermion^2 + z m_boson^2 - z (1 - z) p^2 - i0. */
typedef struct {
    double complex fermion, boson, both;
} sd_dipole_primitives;

/* A loop at one outer fermion, whose squared mass is p2. It serves all the modes of that fermion.
 */
typedef struct {
    double m_fermion, m_boson, p2;
    sd_dipole_primitives primitives;
} sd_dipole_end;

/* Fills in the primitives. */
void sd_prepare_dipole_ends(sd_dipole_end *ends, int count);

/* The means of those integrals over p^2 = t m1^2 + (1 - t) m2^2, good to 1e-5 away from the
 * threshold at m_fermion + m_boson, and finite on it. */
typedef struct {
    double complex
        fermion;           /* 1 - z; meaningless for a massless fermion, whose mass it multiplies */
    double complex boson;  /* z */
    double complex first;  /* z (1 - z) t */
    double complex second; /* z (1 - z) (1 - t) */
} sd_dipole_integrals;

sd_dipole_integrals sd_dipole_integrals_of(const sd_dipole_end *first, const sd_dipole_end *second);

/* The sum of a decay's loops: left and right are i magnetic + and - electric, over (4 pi)^2. */
typedef struct {
    double m1, m2;
    double complex electric, magnetic;
} sd_dipole;

void sd_add_dipole_loop(sd_dipole *dipole, const sd_dipole_end *first, const sd_dipole_end *second,
                        sd_spin boson, sd_dipole_couplings c);

/* In GeV; 0 if closed. */
double sd_width_dipole(const sd_dipole *dipole);

#endif
