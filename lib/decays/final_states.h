/* The three-body final states of a parent, with their diagrams, found by walking two vertices. */
#ifndef SD_DECAYS_FINAL_STATES_H
#define SD_DECAYS_FINAL_STATES_H

#include "decays/propagators.h"

/* parent -> spectator x, then x -> branch */
typedef struct sd_path sd_path;
struct sd_path {
    sd_path *next;
    const sd_vertex *production;
    const sd_branch *branch;
    sd_state spectator, x;
    double weight; /* see sd_resonance_weight() */
};

typedef struct sd_final_state sd_final_state;
struct sd_final_state {
    sd_final_state *next, *next_in_bucket;
    sd_state daughters[3]; /* descending, and so the sparticle first */
    int key;               /* the same, as one number */
    sd_path *paths;
    bool resonates; /* A propagator can go on shell, in a scheme without line shapes. */
};

/* The open channels whose daughters' kinds sum to `kinds`, in the parent's arena. Of two conjugate
 * final states of a self-conjugate parent, only one is listed. */
sd_final_state *sd_find_final_states(const sd_parent *parent, int kinds);

#endif
