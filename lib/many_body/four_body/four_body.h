/* Tree-level widths of a scalar to four fermions, and of a fermion to a scalar and three, with
 * every interference and every mass. */
#ifndef SD_MANY_BODY_FOUR_BODY_FOUR_BODY_H
#define SD_MANY_BODY_FOUR_BODY_FOUR_BODY_H

#include "base/arena.h"
#include "base/numeric.h"
#include "base/spin.h"

enum { SD_FOUR = 4, SD_MOST_FOUR_BODY_DIAGRAMS = 224, SD_COLOUR_FLOWS = 4 };

/* A propagator. A vector's is that of unitary gauge. */
typedef struct {
    sd_spin spin;
    double mass, width;
} sd_line;

/* With a fermion x:  scalar -> a x,  x -> b y,  y -> c d.
 * With a scalar x:   scalar -> x y,  x -> a b,  y -> c d.
 * A propagator may go on shell only if it ends in two daughters: 2 and 3, or 0 and any other. */
typedef struct {
    int a, b, c, d; /* the fermions, from 0 */
    sd_line x, y;
    /* The vertices in the order above, as in couplings/vertices.h; that of three bosons in `left`.
     */
    sd_chiral first, second, third;
    int flow; /* its colour tensor */
} sd_four_body_diagram;

typedef struct {
    double parent_mass, mass[SD_FOUR];
    /* If set, fermion 0 of the diagrams is the parent, and their scalar, with a mass, daughter 0.
     */
    bool crossed;
    /* The products of the colour tensors, averaged over the parent's colours and spins. */
    double overlap[SD_COLOUR_FLOWS][SD_COLOUR_FLOWS];
    sd_four_body_diagram *diagrams;
    int count;
} sd_four_body;

/* Memory for any number of widths, one at a time; NULL if the arena is exhausted. */
typedef struct sd_four_body_workspace sd_four_body_workspace;
sd_four_body_workspace *sd_four_body_workspace_new(sd_arena *arena);

/* In GeV, without a factor for identical daughters. */
typedef struct {
    double width, error; /* The error is an estimate. */
} sd_four_body_result;

/* Where a propagator can go on shell, the cascade through it is subtracted, so that the width may
 * be negative. One above `cut` does not depend on that, and is good to 1% unless so little is
 * left that the rules run out. One below is only good enough to show that it is. */
sd_four_body_result sd_four_body_width(const sd_four_body *decay, double cut,
                                       sd_four_body_workspace *workspace);

/* The same on the instructions that every processor has. */
sd_four_body_result sd_four_body_width_baseline(const sd_four_body *decay, double cut,
                                                sd_four_body_workspace *workspace);

/* The judge of both: no term is neglected, and all rules are far finer. It takes up to a second. */
double sd_four_body_width_converged(const sd_four_body *decay, sd_four_body_workspace *workspace);

/* The width, even with its cascades, is at most this. */
double sd_four_body_bound(const sd_four_body *decay);

static inline double sd_energy_release(const sd_four_body *decay)
{
    return decay->parent_mass - decay->mass[0] - decay->mass[1] - decay->mass[2] - decay->mass[3];
}

#endif
