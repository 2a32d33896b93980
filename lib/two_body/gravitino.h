/* Two-body decays to and of a gravitino (g). The widths are in GeV once they are divided by the
 * square of the reduced Planck mass, and 0 if closed. The parent has mass m. With the gravitino's
 * vector-spinor psi^mu at its end of the chain, and k the boson's outgoing momentum, the
 * amplitudes are
 *   with a scalar   sqrt2 k_mu c
 *   with a vector   (kslash epsilon_mu - epsilonslash k_mu) gaugino + epsilon_mu higgsino
 * where each coupling is left P_L + right P_R. Colour factors are the caller's. */
#ifndef SD_TWO_BODY_GRAVITINO_H
#define SD_TWO_BODY_GRAVITINO_H

#include "base/numeric.h"

/* `higgsino` is in GeV, and must be zero for a massless vector. */
typedef struct {
    sd_chiral gaugino, higgsino;
} sd_supercurrent;

double sd_width_s_fg(double m, double m_fermion, double m_gravitino, sd_chiral c);
double sd_width_f_gs(double m, double m_gravitino, double m_scalar, sd_chiral c);
double sd_width_g_fs(double m, double m_fermion, double m_scalar, sd_chiral c);
double sd_width_f_gv(double m, double m_gravitino, double m_vector, sd_supercurrent c);
double sd_width_g_fv(double m, double m_fermion, double m_vector, sd_supercurrent c);

/* A sparticle to its partner and a gravitino so light that only its goldstino part counts.
 * `overlap` is the squared amplitude for the two to be superpartners, averaged over the parent's
 * spins. */
double sd_width_goldstino(double m, double m_partner, double m_gravitino, double overlap);

#endif
