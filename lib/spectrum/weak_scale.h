/* A spectrum from the parameters of an SLHA input card, which hold at the weak scale. */
#ifndef SD_SPECTRUM_WEAK_SCALE_H
#define SD_SPECTRUM_WEAK_SCALE_H

#include "slha/document.h"

/* The card's input blocks, and the blocks that a spectrum generator would add. The warnings are
 * written to SPINFO 3 too, where the reader of models finds them. NULL after an error. */
sd_document *sd_weak_scale_spectrum(const sd_document *card, sd_report *report);

#endif
