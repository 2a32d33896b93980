/* The hadrons below 2 GeV that a current of light quarks creates. */
#ifndef SD_QCD_LIGHT_HADRONS_H
#define SD_QCD_LIGHT_HADRONS_H

#include "base/numeric.h"

#include <stdbool.h>

typedef enum {
    SD_CHARGED_PION,
    SD_NEUTRAL_PION,
    SD_CHARGED_KAON,
    SD_ETA,
    SD_ETA_PRIME,
    SD_OMEGA,
    SD_PHI,
    SD_TWO_PIONS,   /* rho and rho' */
    SD_THREE_PIONS, /* a1 */
    SD_FOUR_PIONS,  /* rho' */
    SD_KAON_PION,   /* K* */
    SD_HADRON_SYSTEMS
} sd_hadrons;

/* Whether the axial current creates them; otherwise the vector current does. */
bool sd_is_axial(sd_hadrons hadrons);

double sd_hadron_threshold(sd_hadrons hadrons);

/* The width in GeV of a fermion (m) to a lighter one and these hadrons, for
 *   M = ubar gamma_mu (left P_L + right P_R) u <hadrons| qbar gamma^mu (gamma5) q' |0>,
 * where qbar q' is their flavour state, normalised to 1. The eta and eta' have the pion's decay
 * constant here: their own belong in the flavour state. */
double sd_width_to_hadrons(double m, double m_fermion, sd_chiral c, sd_hadrons hadrons);

/* No such width is larger, for a gap of up to 2 GeV between the fermions. */
double sd_hadron_width_bound(double gap, sd_chiral c);

#endif
