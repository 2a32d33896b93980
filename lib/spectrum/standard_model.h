/* The Standard Model between the top and the sparticles, in the MS-bar scheme. */
#ifndef SD_SPECTRUM_STANDARD_MODEL_H
#define SD_SPECTRUM_STANDARD_MODEL_H

#include "model/model.h"
#include "qcd/running.h"

/* The potential is quartic |H|^4/2, so that m_h^2 = quartic v^2 at tree level. */
enum { SD_G_PRIME, SD_G, SD_G_S, SD_Y_BOTTOM, SD_Y_TOP, SD_Y_TAU, SD_QUARTIC, SD_SM_COUPLINGS };

typedef struct {
    double scale, of[SD_SM_COUPLINGS];
} sd_sm_couplings;

/* From the measured inputs. The quartic coupling is not set: it comes from above. */
sd_sm_couplings sd_sm_couplings_at(const sd_model *model, const sd_qcd *qcd, double scale);

/* The squared pole mass of the Higgs boson, for couplings that include the quartic one. */
double sd_sm_higgs_mass2(const sd_model *model, sd_sm_couplings couplings);

#endif
