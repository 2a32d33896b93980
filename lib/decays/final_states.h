/* The three-body final states of a parent, with their diagrams, found by walking two vertices. */
#ifndef SD_DECAYS_FINAL_STATES_H
#define SD_DECAYS_FINAL_STATES_H

#include "decays/propagators.h"

/* parent -> spectator x */
typedef struct {
    sd_state spectator, x;
    const sd_vertex *vertex;
    sd_chiral coupling; /* the vertex's, at the Goldstone boson's strength */
    const sd_propagator *propagator;
    double room;   /* the greatest mass that x can have */
    double weight; /* see sd_resonance_weight() */
    bool radiates; /* A sfermion emits a W or Z, or a Higgs boson without changing. */
} sd_production;

typedef struct sd_path sd_path;
struct sd_path {
    sd_path *next;
    const sd_production *production;
    const sd_branch *branch;
};

typedef struct sd_final_state sd_final_state;
struct sd_final_state {
    sd_final_state *next, *next_in_bucket;
    sd_state daughters[3]; /* descending, and so the sparticle first */
    uint64_t key;
    sd_path *paths;
    double fermion_weight; /* the greatest of a path through a quark or lepton */
    /* The least weight of any path. It is 0 unless radiation is asked for, and falls to 0 as a
     * propagator nears a resonance, so that the diagrams of a gauge-invariant set come together. */
    double radiation;
    bool resonates; /* A propagator can go on shell, in a scheme without line shapes. */
};

/* The open channels whose daughters' kinds sum to `kinds`, in the parent's arena. Of two conjugate
 * final states of a self-conjugate parent, only one is listed. */
sd_final_state *sd_find_final_states(const sd_parent *parent, int kinds);

#endif
