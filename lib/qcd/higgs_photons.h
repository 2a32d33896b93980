/* The two-loop QCD correction to the loops by which a Higgs boson decays to two photons. */
#ifndef SD_QCD_HIGGS_PHOTONS_H
#define SD_QCD_HIGGS_PHOTONS_H

#include "loops/higgs_loops.h"

/* What is added, times alpha_s/pi, to the form factors of a quark loop, which for a heavy quark
 * are 4/3 and 2. The quark's mass runs from its pole mass to `scale`. */
sd_loop_amplitude sd_quark_loop_correction(double m, double m_quark, double scale);

/* The factor on the loop of a heavy squark; a = alpha_s/pi. */
static inline double sd_squark_loop_factor(double a)
{
    return 1 + 8 * a / 3;
}

#endif
