/* The three-body channels of a model, as the kernel receives them. */
#ifndef TESTS_THREE_BODY_CHANNELS_H
#define TESTS_THREE_BODY_CHANNELS_H

#include "many_body/three_body.h"
#include "model/model.h"

typedef void channel_visitor(const sd_three_body *decay, void *data);

/* Visits those of every sparticle. With `line_shapes` the propagators have widths and may
 * resonate; without, the channels are those of the tree scheme. */
void visit_three_body_channels(const sd_model *model, bool line_shapes, channel_visitor *visit,
                               void *data);

#endif
