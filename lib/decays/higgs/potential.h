/* The Higgs potential that goes with a file's loop-corrected masses and mixing.
 *
 * In the Higgs basis, h lies along the vevs and H is the other CP-even doublet state. The row of h
 * in the mass matrix depends on the quartic and singlet couplings alone, not on the masses of the
 * heavy bosons, and it is what the Goldstone bosons couple to. */
#ifndef SD_DECAYS_HIGGS_POTENTIAL_H
#define SD_DECAYS_HIGGS_POTENTIAL_H

#include "base/report.h"
#include "model/model.h"

/* A file defines its Higgs mixing and tan(beta) at different orders. The mismatch, of a per cent
 * or so in tan(beta), puts a part of a heavy H's squared mass into the entry (h, H). This turns
 * the CP-even doublet columns of the mixing matrix, so that for an H far above 400 GeV that entry
 * is what the potential gives. A large turn gets a warning. */
void sd_align_higgs_mixing(sd_model *model, sd_report *report);

/* Sets the loop terms in the potential of `p` so that it gives the row of h that the model's
 * masses and mixing do. They stay 0 if the file leaves out a neutral Higgs boson. */
void sd_fit_higgs_potential(const sd_model *model, sd_parameters *p);

#endif
