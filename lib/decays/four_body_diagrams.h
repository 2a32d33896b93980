/* The diagrams of a sfermion's decay to four fermions, found by walking three vertices. */
#ifndef SD_DECAYS_FOUR_BODY_DIAGRAMS_H
#define SD_DECAYS_FOUR_BODY_DIAGRAMS_H

#include "decays/propagators.h"
#include "many_body/four_body/four_body.h"

/* The daughters are an ino and three different quarks or leptons; decay->diagrams has room for
 * SD_MOST_FOUR_BODY_DIAGRAMS. Left out are the diagrams that a two-body mode stands for: those with
 * a fermion on shell, and those that merely add a neutral boson to one. Returns whether any
 * propagator, of those too, can go on shell. */
bool sd_draw_four_body_diagrams(const sd_parent *parent, const sd_state daughters[SD_FOUR],
                                sd_four_body *decay);

#endif
