/* The Yukawa couplings of a Higgs boson once the sparticles are integrated out.
 *
 * A Higgs boson couples to a fermion through the dependence of its mass on the scalar fields, which
 * thresholds.h gives. The measured mass fixes the factor in front, so the file's Yukawa coupling,
 * which may or may not hold these corrections, is not used. Without them the couplings are those of
 * the vertex table. */
#ifndef SD_DECAYS_HIGGS_YUKAWA_H
#define SD_DECAYS_HIGGS_YUKAWA_H

#include "decays/higgs/boson.h"

/* Fills h->reduced. */
void sd_reduce_yukawa_couplings(sd_higgs *h, sd_particle boson);

#endif
