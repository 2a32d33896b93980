/* The vertices of the gravitino, in the form that its kernels take. */
#ifndef SD_DECAYS_GRAVITINO_H
#define SD_DECAYS_GRAVITINO_H

#include "couplings/vertices.h"
#include "two_body/gravitino.h"

/* The transition s -> a vector, where s or a is the gravitino. A gauge boson is the partner of a
 * gaugino and, through the Goldstone boson that it has eaten, of a higgsino. */
sd_supercurrent sd_supercurrent_between(sd_vertices *vertices, const sd_model *model, sd_state s,
                                        sd_state a, sd_state vector);

#endif
