/* A sfermion that is too light for a quark or lepton and an ino decays through that fermion off its
 * shell, to the ino and three fermions: stop -> b f f' neutralino and its kin. So does an ino just
 * above a sfermion. */
#ifndef SD_DECAYS_FOUR_BODY_H
#define SD_DECAYS_FOUR_BODY_H

#include "decays/parent.h"

/* Comes after the other families, whose width tells it what can be skipped. */
void sd_add_four_body_modes(sd_parent *parent);

/* Warns if, with all modes added, those with too little energy for quarks matter. */
void sd_warn_of_slow_quarks(const sd_parent *parent);

#endif
