/* The diagrams that join a sfermion to an ino and three fermions, found by walking three vertices.
 */
#ifndef SD_DECAYS_FOUR_BODY_DIAGRAMS_H
#define SD_DECAYS_FOUR_BODY_DIAGRAMS_H

#include "decays/propagators.h"
#include "many_body/four_body/four_body.h"

/* The daughters are a sfermion's ino or an ino's sfermion, and three different quarks or leptons;
 * decay->diagrams has room for SD_MOST_FOUR_BODY_DIAGRAMS. Left out are the diagrams that merely
 * add a neutral boson to another mode and, with line shapes, those that begin with an open two-body
 * mode whose one daughter makes three. Returns whether any propagator can go on shell. */
bool sd_draw_four_body_diagrams(const sd_parent *parent, const sd_state daughters[SD_FOUR],
                                sd_four_body *decay);

#endif
