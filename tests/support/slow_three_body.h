/* The judge of the fast three-body widths: explicit Dirac matrices, spinors and polarisation
 * vectors in unitary gauge, under two nested adaptive integrals. */
#ifndef TESTS_SLOW_THREE_BODY_H
#define TESTS_SLOW_THREE_BODY_H

#include "many_body/three_body.h"

/* The whole width, cascades included, to about 1e-5. */
double slow_three_body_width(const sd_three_body *decay);

#endif
