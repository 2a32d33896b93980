/* What the two-body and three-body modes of the gravitino share. */
#ifndef SD_DECAYS_GRAVITINO_H
#define SD_DECAYS_GRAVITINO_H

#include "decays/parent.h"
#include "two_body/gravitino.h"

/* The transition s -> a vector, where s or a is the gravitino. A gauge boson is the partner of a
 * gaugino and, through the Goldstone boson that it has eaten, of a higgsino. */
sd_supercurrent sd_supercurrent_between(sd_vertices *vertices, const sd_model *model, sd_state s,
                                        sd_state a, sd_state vector);

/* Adds the three-body modes that go with the parent's gravitino vertex to a and b, if one of these
 * is a W, Z or top. Above the threshold they hold the excess of the line shape over the two-body
 * width. Returns its deficit, which is to be taken off that width. */
double sd_add_gravitino_tails(sd_parent *parent, sd_state a, sd_state b);

#endif
