/* Tree-level three-body modes of sparticles. */
#ifndef SD_DECAYS_THREE_BODY_H
#define SD_DECAYS_THREE_BODY_H

#include "decays/final_states.h"
#include "many_body/three_body.h"

/* Call this after the two-body modes, whose sum decides what is too small to compute. */
void sd_add_three_body_modes(sd_parent *parent);

/* A channel as the kernel sees it. */
void sd_draw_diagrams(const sd_parent *parent, const sd_final_state *channel, sd_three_body *decay);

#endif
