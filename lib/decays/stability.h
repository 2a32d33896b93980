/* Nothing is falsely stable: a decay that is open but not computed gets a warning. */
#ifndef SD_DECAYS_STABILITY_H
#define SD_DECAYS_STABILITY_H

#include "decays/parent.h"

/* Call this after every family of modes. */
void sd_warn_of_missing_modes(const sd_parent *parent);

#endif
