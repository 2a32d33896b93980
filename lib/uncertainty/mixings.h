/* The mixing matrices that go with other entries in the mass matrices. The masses stay, and so do
 * the entries that carry them: the gaugino, higgsino and soft masses that the file's masses and
 * mixings imply. What varies is the entries that the Higgs vevs induce. */
#ifndef SD_UNCERTAINTY_MIXINGS_H
#define SD_UNCERTAINTY_MIXINGS_H

#include "model/model.h"

/* Takes those entries from the Lagrangian. Nothing changes in a spectrum at tree level. */
void sd_mix_as_lagrangian(sd_model *model);

/* Raises them by the usual size of a loop. */
void sd_mix_with_another_loop(sd_model *model);

#endif
