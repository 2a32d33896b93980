/* The relative theory uncertainty of each width: the dependence on the renormalisation scale, and
 * the usual size of the orders that are missing, added in quadrature. */
#ifndef SD_DECAYS_HIGGS_UNCERTAINTY_H
#define SD_DECAYS_HIGGS_UNCERTAINTY_H

#include "decays/higgs/boson.h"
#include "loops/higgs_loops.h"
#include "qcd/series.h"

/* The share of a one-loop term, such as Delta_b, that the next order changes. */
#define SD_NEXT_ORDER 0.15
/* Below its threshold a top pair lacks the Coulomb attraction and some diagrams. */
#define SD_MISSING_OFF_SHELL_TOP 0.5
/* Mesons, and the partons that stand for them. */
#define SD_MISSING_HADRONIC 1.0

/* That of the series for massless quarks, which all pairs of one boson share. */
double sd_quark_scale_uncertainty(const sd_higgs *h);

/* `down` is the second fermion of the pair, and `threshold` the sum of the masses. */
double sd_fermion_pair_uncertainty(const sd_higgs *h, sd_particle down, double scale_uncertainty,
                                   double threshold);

/* For the top, with this relative NLO correction. `quark` is the one beside an H+, or none. */
double sd_top_uncertainty(const sd_higgs *h, sd_particle quark, double correction);

/* For a coupling to W or Z that is this share of the largest possible. */
double sd_vector_uncertainty(double reduced);

double sd_photon_uncertainty(const sd_higgs *h, sd_loop_amplitude total);
double sd_gluon_uncertainty(const sd_higgs *h, const sd_qcd_series *series, sd_loop_amplitude total,
                            sd_loop_amplitude light_quarks, sd_loop_amplitude squarks);

#endif
