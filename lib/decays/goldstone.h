/* The emission of a longitudinal W or Z by a sparticle grows as (mixing x mass splitting)^2/M_V^2.
 * Gauge invariance ties that product to the coupling of the Goldstone boson, but a file with
 * loop-corrected masses and tree-level mixings does not, and for heavy, nearly degenerate
 * sparticles the width is then wrong by any factor. */
#ifndef SD_DECAYS_GOLDSTONE_H
#define SD_DECAYS_GOLDSTONE_H

#include "decays/parent.h"

/* The factor on the square of a vertex of s that gives it the Goldstone boson's strength when the
 * splitting is far above M_V. It is 1 for a consistent spectrum, for a small splitting, for
 * vertices of other kinds, and in schemes that take the file as it stands. */
double sd_goldstone_factor(const sd_parent *parent, sd_state s, const sd_vertex *vertex);

#endif
