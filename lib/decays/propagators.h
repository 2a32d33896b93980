/* What a particle inside a many-body diagram can turn into, and its line shape. */
#ifndef SD_DECAYS_PROPAGATORS_H
#define SD_DECAYS_PROPAGATORS_H

#include "decays/parent.h"

/* The kinds of daughter, numbered so that their sum tells a final state's make-up. */
enum { SD_A_FERMION = 1, SD_A_BOSON = 4, SD_AN_INO = 16, SD_A_SFERMION = 64, SD_NO_DAUGHTER = 256 };

/* Quark or lepton; W, Z or Higgs boson; gluino, neutralino or chargino; sfermion; anything else. */
static inline int sd_kind_of(sd_state s)
{
    const sd_particle p = sd_particle_of(s);
    if (sd_is_matter(p))
        return SD_A_FERMION;
    if (p == SD_W || p == SD_Z || sd_is_higgs(p))
        return SD_A_BOSON;
    if (!sd_is_sparticle(p) || p == SD_GRAVITINO)
        return SD_NO_DAUGHTER;
    return p < SD_GLUINO ? SD_A_SFERMION : SD_AN_INO;
}

typedef struct {
    sd_vertex vertex;
    double threshold; /* the daughters' masses */
    int kinds;
} sd_branch;

typedef struct {
    const sd_branch *branches;
    int count;
    /* The sum over the open branches, so that a resonance and the two-body mode that it turns into
     * have one strength. 0 if the scheme has no line shapes. */
    double width;
    bool known;
} sd_propagator;

/* Shared by the parents of one call, with the couplings at the scale of the file. */
struct sd_propagators {
    sd_vertices *vertices;
    sd_arena *arena;
    sd_propagator of[SD_STATES];
};

const sd_propagator *sd_propagator_of(const sd_parent *parent, sd_state x);

/* The weight of a diagram whose propagator x is `gap` beyond the threshold of its production.
 * Up to the threshold it is 1. Once the two-body mode dwarfs the tails of the resonance, it is 0:
 * that mode then stands for the whole diagram. */
double sd_resonance_weight(const sd_parent *parent, sd_state x, double gap);

/* The QCD factor of a quark pair in a colour singlet of about this mass; 1 for other pairs. */
double sd_singlet_pair_factor(const sd_parent *parent, sd_state a, double mass);

#endif
