/* The Higgs potential that goes with a file's loop-corrected masses and mixing.
 *
 * In the Higgs basis, h lies along the vevs and H is the other CP-even doublet state. The row of h
 * in the mass matrix depends on the quartic and singlet couplings alone, not on the masses of the
 * heavy bosons, and it is what the Goldstone bosons couple to. */
#ifndef SD_DECAYS_HIGGS_POTENTIAL_H
#define SD_DECAYS_HIGGS_POTENTIAL_H

#include "base/report.h"
#include "model/model.h"

/* A file may define its Higgs mixing and tan(beta) at different orders, or round them. That puts a
 * part of a heavy H's squared mass into the entry (h, H), and its widths to bosons grow as its mass
 * cubed. Where the entry is far from what the potential gives, this turns the CP-even doublet
 * columns of the mixing matrix until it is not, with a warning. The CP-odd columns are made
 * orthogonal to the Goldstone boson. */
void sd_align_higgs_mixing(sd_model *model, sd_report *report);

/* Sets the loop terms in the potential of `p` so that it gives the row of h that the model's masses
 * and mixing do, and A_lambda so that it gives their mixing of A with the singlet. Nothing changes
 * if the file leaves out a neutral Higgs boson. */
void sd_fit_higgs_potential(const sd_model *model, sd_parameters *p);

#endif
