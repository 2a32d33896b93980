/* Tree-level widths of a scalar to four fermions, with every interference and every mass. */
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

/* With a fermion x:  parent -> a x,  x -> b y,  y -> c d.
 * With a scalar x:   parent -> x y,  x -> a b,  y -> c d.
 * A boson may go on shell; a fermion may not. */
typedef struct {
    int a, b, c, d; /* daughters, from 0 */
    sd_line x, y;
    /* The vertices in the order above, as in couplings/vertices.h; that of three bosons in `left`.
     */
    sd_chiral first, second, third;
    int flow; /* its colour tensor */
} sd_four_body_diagram;

typedef struct {
    double parent_mass, mass[SD_FOUR];
    /* The products of the colour tensors, averaged over the parent's colours. */
    double overlap[SD_COLOUR_FLOWS][SD_COLOUR_FLOWS];
    sd_four_body_diagram *diagrams;
    int count;
    bool rough; /* A few per cent are good enough. */
} sd_four_body;

/* Memory for any number of widths, one at a time; NULL if the arena is exhausted. */
typedef struct sd_four_body_workspace sd_four_body_workspace;
sd_four_body_workspace *sd_four_body_workspace_new(sd_arena *arena);

/* The width in GeV, without a factor for identical daughters, good to 1%. Where a boson can go on
 * shell, the cascade through it is subtracted, so that the result may be negative. */
double sd_four_body_width(const sd_four_body *decay, sd_four_body_workspace *workspace);

/* The same on the instructions that every processor has. */
double sd_four_body_width_baseline(const sd_four_body *decay, sd_four_body_workspace *workspace);

/* The width is at most the square of the sum of this over the diagrams. */
double sd_four_body_bound(const sd_four_body *decay, const sd_four_body_diagram *diagram);

static inline double sd_energy_release(const sd_four_body *decay)
{
    return decay->parent_mass - decay->mass[0] - decay->mass[1] - decay->mass[2] - decay->mass[3];
}

#endif
