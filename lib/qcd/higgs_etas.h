/* The mixing of a light Higgs boson, of mass m, with the eta and the eta'. */
#ifndef SD_QCD_HIGGS_ETAS_H
#define SD_QCD_HIGGS_ETAS_H

#include "qcd/higgs_mesons.h"

typedef enum {
    SD_TO_THREE_NEUTRAL_PIONS,
    SD_TO_CHARGED_PIONS_AND_NEUTRAL,
    SD_TO_CHARGED_PIONS_AND_PHOTON,
    SD_TO_CHARGED_PIONS_AND_ETA,
    SD_TO_NEUTRAL_PIONS_AND_ETA,
    SD_ETA_MODES
} sd_eta_mode;

typedef struct {
    /* What the poles add to the CP-odd amplitude for two photons, less their value at m = 0, which
     * sd_hadronic_photon_amplitude() holds. */
    double complex photons;
    double width[SD_ETA_MODES];
} sd_eta_mixing;

sd_eta_mixing sd_eta_mixing_of(double m, const sd_light_couplings *c);

#endif
