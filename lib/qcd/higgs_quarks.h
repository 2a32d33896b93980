/* QCD corrections to the decay of a colourless scalar, of mass m, to two quarks. */
#ifndef SD_QCD_HIGGS_QUARKS_H
#define SD_QCD_HIGGS_QUARKS_H

#include "base/numeric.h"
#include "qcd/series.h"

/* A quark, and the Yukawa coupling that is proportional to its mass. */
typedef struct {
    double mass; /* pole */
    /* 0 if the coupling is MS-bar at the scale m, 1 if it is the pole mass, or a mean of the two */
    double on_shell;
} sd_yukawa_leg;

/* The NLO width over that of sd_width_s_ff() is 1 + alpha_s/pi times this, with the full
 * dependence on both masses. c.left belongs to the first quark and c.right to the second. */
double sd_quark_pair_nlo(double m, sd_yukawa_leg first, sd_yukawa_leg second, sd_chiral c);

/* The factor for massless quarks and MS-bar couplings, through alpha_s^4. */
sd_qcd_series sd_massless_quark_series(int flavours);

/* The interference with the decay through a heavy top loop and two gluons, over the massless
 * tree-level width and (alpha_s/pi)^2, if both quarks couple as m/v times 1 or i gamma5. */
double sd_top_induced_even(double m, double m_quark, double m_top);
double sd_top_induced_odd(double m, double m_quark, double m_top);

#endif
