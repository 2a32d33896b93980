/* QCD corrections to the decay of a Higgs boson, of mass m, to gluons through a heavy quark.
 * A gluon that splits into a pair of light quarks counts as a gluon. */
#ifndef SD_QCD_HIGGS_GLUONS_H
#define SD_QCD_HIGGS_GLUONS_H

#include "qcd/series.h"

/* The factors on the CP-even width, through N3LO, and on the CP-odd one, through NNLO. The orders
 * beyond NLO are those of five flavours. */
sd_qcd_series sd_even_gluon_series(double m, double m_top, int flavours);
sd_qcd_series sd_odd_gluon_series(double m, double m_top, int flavours);

/* The amplitude of a heavy squark has this factor more than a heavy quark's; a = alpha_s/pi. */
static inline double sd_squark_gluon_factor(double a)
{
    return 1 + (25.0 / 6 - 11.0 / 4) * a;
}

#endif
