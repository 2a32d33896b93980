/* What a particle inside a many-body diagram can turn into, and its line shape. */
#ifndef SD_DECAYS_PROPAGATORS_H
#define SD_DECAYS_PROPAGATORS_H

#include "decays/parent.h"

#include <stdint.h>

/* The kinds of daughter, numbered so that their sum tells a final state's make-up. */
enum { SD_A_FERMION = 1, SD_A_BOSON = 4, SD_AN_INO = 16, SD_A_SFERMION = 64, SD_NO_DAUGHTER = 256 };

/* Quark or lepton; W, Z or Higgs boson; gluino, neutralino or chargino; sfermion; anything else. */
extern const short sd_kinds[SD_PARTICLES];

static inline int sd_kind_of(sd_state s)
{
    return sd_kinds[sd_particle_of(s)];
}

/* The sum of the keys of three states holds their first three power sums, and so tells them in any
 * order. */
static inline uint64_t sd_key_of(sd_state s)
{
    const uint64_t n = (uint64_t)s;
    return n + (n * n << 10) + (n * n * n << 27);
}

typedef struct sd_branch sd_branch;
struct sd_branch {
    sd_vertex vertex;
    double threshold; /* the daughters' masses */
    int kinds;
    uint64_t key, conjugate_key; /* of the daughters */
    const sd_branch *next;       /* of the same kinds */
};

typedef struct {
    const sd_branch *first;
    double threshold; /* the lowest */
} sd_branch_group;

typedef struct {
    const sd_branch *branches;
    int count;
    sd_branch_group groups[2];
    double mass;
    /* The sum over the open branches, so that a resonance and the two-body mode that it turns into
     * have one strength. 0 if the scheme has no line shapes. */
    double width;
    double per_tail; /* one over the gap at which the tails are a few per cent of the peak */
    bool known;
} sd_propagator;

/* The branches of one particle are of at most two kinds: with a boson, and without. */
static inline const sd_branch_group *sd_branches_of_kinds(const sd_propagator *x, int kinds)
{
    return &x->groups[(kinds & SD_A_BOSON) != 0];
}

/* Shared by the parents of one call, with the couplings at the scale of the file. */
struct sd_propagators {
    sd_vertices *vertices;
    sd_arena *arena;
    sd_propagator of[SD_STATES];
    struct sd_radiative_loops *radiative_loops;   /* NULL until first needed */
    struct sd_squark_couplings *squark_couplings; /* likewise */
    struct sd_four_body_workspace *four_body;     /* likewise */
};

void sd_describe_propagator(const sd_parent *parent, sd_state x);

static inline const sd_propagator *sd_propagator_of(const sd_parent *parent, sd_state x)
{
    if (!parent->propagators->of[x].known)
        sd_describe_propagator(parent, x);
    return &parent->propagators->of[x];
}

/* The weight of a diagram whose propagator x is `gap` beyond the threshold of its production.
 * Up to the threshold it is 1. Once the two-body mode dwarfs the tails of the resonance, it is 0:
 * that mode then stands for the whole diagram. */
static inline double sd_resonance_weight(const sd_propagator *x, double gap)
{
    return sd_smooth_step((2.5 - gap * x->per_tail) / 2);
}

/* The QCD factor of a quark pair in a colour singlet of about this mass; 1 for other pairs. */
double sd_singlet_pair_factor(const sd_parent *parent, sd_state a, double mass);

/* The QCD factor of a top's decay to a W, in its width and in the modes that pass through it. */
double sd_top_decay_factor(const sd_parent *parent);

#endif
