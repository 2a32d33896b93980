/* Decays to a gravitino. */
#ifndef SD_TWO_BODY_GRAVITINO_H
#define SD_TWO_BODY_GRAVITINO_H

#include "base/numeric.h"

/* The width in GeV of a sparticle (m) to its partner and a gravitino so light that only its
 * goldstino part counts; 0 if closed. `overlap` is the squared amplitude for the two to be
 * superpartners, averaged over the parent's spins, and `planck` the reduced Planck mass. */
double sd_width_goldstino(double m, double m_partner, double m_gravitino, double overlap,
                          double planck);

#endif
