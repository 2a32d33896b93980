/* A neutral Higgs boson of mass m below the threshold of two tops, where it decays to t bbar W-. */
#ifndef SD_TWO_BODY_TOP_PAIR_H
#define SD_TWO_BODY_TOP_PAIR_H

#include "base/numeric.h"

typedef struct {
    double m, m_top, m_w, m_charged;
    /* Over the Standard Model's: the coupling to the top, as its left-handed part, and to W W. */
    double complex top;
    double vector;
} sd_top_pair;

/* The width with a virtual top, W and H+ over that with the top alone, for a massless b quark and
 * m < 2 m_top. Good to 1e-3 more than 10 GeV below the threshold. */
double sd_top_pair_diagram_factor(const sd_top_pair *decay);

#endif
