/* The sparticle loops in the masses of quarks and leptons. For a down-type quark or a lepton the
 * mass is proportional to
 *   (1 + Delta_1) Hd + epsilon conj((mu + lambda S) Hu),
 * and for an up-type quark Hd and Hu change places. */
#ifndef SD_DECAYS_HIGGS_THRESHOLDS_H
#define SD_DECAYS_HIGGS_THRESHOLDS_H

#include "decays/parent.h"

/* Delta = epsilon conj(mu + lambda <S>) tan(beta), with cot(beta) for an up-type quark. */
typedef struct {
    double complex delta_1, epsilon;
} sd_yukawa_threshold;

/* One loop, for a quark or a charged lepton, with sfermions far heavier than v. */
sd_yukawa_threshold sd_yukawa_threshold_of(const sd_model *model, const sd_qcd *qcd,
                                           sd_particle fermion);

/* The mass over that at tree level. */
static inline double complex sd_mass_factor(const sd_parameters *p, sd_matter_type type,
                                            sd_yukawa_threshold t)
{
    const double vev_ratio = type == SD_UP_TYPE ? 1 / p->tan_beta : p->tan_beta;
    return 1 + t.delta_1 + t.epsilon * conj(sd_higgsino_mass(p)) * vev_ratio;
}

/* Below this modulus of that factor the Yukawa coupling is not perturbative. */
#define SD_LEAST_MASS_FACTOR 0.1

/* Divides the Yukawa couplings of b and tau by that factor, if the file has left them out. */
void sd_correct_derived_yukawas(sd_model *model, const sd_qcd *qcd);

/* The gluino's loop in the top's coupling to a boson of mass m, over that at zero momentum. */
double sd_top_vertex_form_factor(const sd_model *model, double m);

/* Sparticle loops mix the kinetic terms of the doublets, L = z dHu0 dHd0 + h.c. This is z, as a
 * boson of mass m sees it. */
double complex sd_doublet_mixing(const sd_model *model, double m);

/* What the parents of one model have worked out so far. Starts as {0}. */
struct sd_yukawa_thresholds {
    bool known[SD_NEUTRINO - SD_DOWN];
    sd_yukawa_threshold of[SD_NEUTRINO - SD_DOWN];
};

const sd_yukawa_threshold *sd_known_threshold(const sd_parent *parent, sd_particle fermion);

#endif
