/* The Yukawa couplings of a Higgs boson once the sparticles are integrated out.
 *
 * A Higgs boson couples to a fermion through the dependence of its mass on the scalar fields. For
 * a down-type quark or a lepton that mass is proportional to
 *   (1 + Delta_1) Hd + epsilon conj((mu + lambda S) Hu),
 * and for an up-type quark Hd and Hu change places. The measured mass fixes the factor in front, so
 * the file's Yukawa coupling, which may or may not hold these corrections, is not used. Without
 * them the couplings are those of the vertex table. */
#ifndef SD_DECAYS_HIGGS_YUKAWA_H
#define SD_DECAYS_HIGGS_YUKAWA_H

#include "decays/higgs/boson.h"

/* Delta = epsilon conj(mu + lambda <S>) tan(beta), with cot(beta) for an up-type quark. */
typedef struct {
    double complex delta_1, epsilon;
} sd_yukawa_threshold;

/* One loop, for a quark or a charged lepton, with sfermions far heavier than v. */
sd_yukawa_threshold sd_yukawa_threshold_of(const sd_model *model, const sd_qcd *qcd,
                                           sd_particle fermion);

/* Fills h->reduced. */
void sd_reduce_yukawa_couplings(sd_higgs *h, sd_particle boson);

#endif
