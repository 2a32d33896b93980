/* Tree-level three-body widths, with every interference and every mass. The four legs are four
 * fermions, two fermions and two scalars (one of them the parent), or two fermions, a scalar and
 * a massive vector (not the parent). */
#ifndef SD_MANY_BODY_THREE_BODY_H
#define SD_MANY_BODY_THREE_BODY_H

#include "base/numeric.h"
#include "base/spin.h"

#include <stdbool.h>

/* Leg 0 is the parent; the daughters 1, 2 and 3 are cyclic. */
enum { SD_LEGS = 4, SD_MOST_DIAGRAMS = 24 };

static inline int sd_next_leg(int leg)
{
    return leg == 3 ? 1 : leg + 1;
}

/* parent -> spectator X, then X -> the next leg and the one after. */
typedef struct {
    int spectator;
    sd_spin spin;       /* of X; a vector propagates in unitary gauge */
    double mass, width; /* The width must not be 0 if X can go on shell. */
    /* As in couplings/vertices.h, with the coupling of three bosons in `left`. */
    sd_chiral production, decay;
    /* The colour tensor in an orthonormal basis, averaged over the parent's colours. */
    double colour[2];
} sd_diagram;

typedef struct {
    double mass[SD_LEGS];
    sd_spin spin[SD_LEGS];
    int count;
    bool is_own_conjugate; /* CP turns the decay into itself, with legs 2 and 3 exchanged. */
    sd_diagram diagrams[SD_MOST_DIAGRAMS];
} sd_three_body;

/* The width in GeV, without a factor for identical daughters, good to 1e-3. Where a propagator
 * can go on shell, the cascade of two-body decays through it is subtracted, so that the result
 * may be negative, and is good to 1e-2 of itself. */
double sd_three_body_width(const sd_three_body *decay);

/* The same on the instructions that every processor has. */
double sd_three_body_width_baseline(const sd_three_body *decay);

/* An upper limit on the width, at a small part of its cost. It is infinite if it exceeds `enough`.
 */
double sd_three_body_bound(const sd_three_body *decay, double enough);

#endif
