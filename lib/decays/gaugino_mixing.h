/* Bino and wino mix by an angle that is inverse to their splitting, and a wino-like chargino's
 * coupling to the bino and a W is that angle. Loops shift the splitting by tens of GeV, so a
 * tree-level mixing beside pole masses can be far off. */
#ifndef SD_DECAYS_GAUGINO_MIXING_H
#define SD_DECAYS_GAUGINO_MIXING_H

#include "decays/parent.h"

/* Warns if that decides the parent's width. Call this after every family of modes. */
void sd_warn_of_gaugino_mixing(const sd_parent *parent);

#endif
