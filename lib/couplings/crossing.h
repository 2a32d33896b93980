/* A vertex is written once, as one transition. Crossing and Hermiticity give those of its other
 * legs, and the transitions of the one particle whose list is being made are kept. */
#ifndef SD_COUPLINGS_CROSSING_H
#define SD_COUPLINGS_CROSSING_H

#include "couplings/vertices.h"

/* In s -> a b, the states s and a have one spin and form a line, which emits the boson b. */
typedef enum {
    SD_YUKAWA,          /* fermions emit a scalar */
    SD_FERMION_CURRENT, /* fermions emit a vector */
    SD_SCALAR_CURRENT,  /* scalars emit a vector */
    SD_TRILINEAR,       /* scalars emit a scalar */
    SD_SEAGULL          /* vectors emit a scalar */
} sd_vertex_kind;

/* No state has this many: a neutral Higgs boson with full flavour mixing has about 190. */
enum { SD_MOST_VERTICES = 255 };

typedef struct {
    sd_particle parent;
    int count;
    double heaviest_pair; /* of sparticles that a boson turns into; heavier ones may be left out */
    sd_vertex at[SD_MOST_VERTICES];
} sd_collector;

/* From s -> a b to a -> s bbar. */
static inline sd_chiral sd_inverse_coupling(sd_vertex_kind kind, sd_chiral c)
{
    return kind == SD_YUKAWA ? sd_chiral_bar(c) : (sd_chiral){conj(c.left), conj(c.right)};
}

/* From s -> a b to abar -> sbar b: the line read backwards. */
static inline sd_chiral sd_reversed_coupling(sd_vertex_kind kind, sd_chiral c)
{
    if (kind == SD_FERMION_CURRENT)
        return (sd_chiral){-c.right, -c.left};
    return kind == SD_SCALAR_CURRENT ? (sd_chiral){-c.left, 0.0} : c;
}

static inline void sd_collect_emission(sd_collector *list, sd_vertex_kind kind, sd_state a,
                                       sd_state b, sd_chiral c)
{
    const bool swap = kind == SD_SEAGULL || (kind == SD_TRILINEAR && a > b);
    list->at[list->count++] = (sd_vertex){.a = swap ? b : a, .b = swap ? a : b, .c = c};
}

/* The boson turns into both ends of the line. */
static inline void sd_collect_pair(sd_collector *list, sd_vertex_kind kind, sd_state a, sd_state b,
                                   sd_chiral c)
{
    list->at[list->count++] = a <= b
                                  ? (sd_vertex){.a = a, .b = b, .c = c}
                                  : (sd_vertex){.a = b, .b = a, .c = sd_reversed_coupling(kind, c)};
}

/* Smaller couplings are what rounding leaves of a sum that unitarity or CP sets to zero. */
static inline bool sd_is_rounding(sd_vertex_kind kind, double complex coupling)
{
    const bool is_a_mass = kind == SD_TRILINEAR || kind == SD_SEAGULL;
    return fabs(creal(coupling)) + fabs(cimag(coupling)) <= (is_a_mass ? 1e-10 : 1e-14);
}

/* s and b are particles, not antiparticles. The conjugate is implied, so that a neutral boson takes
 * each unordered pair of s and a once. */
static inline __attribute__((always_inline)) void sd_add_vertex(sd_collector *list,
                                                                sd_vertex_kind kind,
                                                                sd_particle from, sd_state a,
                                                                sd_particle boson, sd_chiral c)
{
    const bool no_left = sd_is_rounding(kind, c.left), no_right = sd_is_rounding(kind, c.right);
    if (no_left && no_right)
        return;
    c = (sd_chiral){no_left ? 0.0 : c.left, no_right ? 0.0 : c.right};
    const sd_state parent = sd_state_of(list->parent), s = sd_state_of(from);
    const sd_state b = sd_state_of(boson);
    if (parent == s) {
        sd_collect_emission(list, kind, a, b, c);
        return;
    }
    const bool majorana_line = sd_anti(s) == s && sd_anti(a) == a;
    if (sd_particle_of(a) == list->parent) {
        if (parent == a)
            sd_collect_emission(list, kind, s, sd_anti(b), sd_inverse_coupling(kind, c));
        if (parent == sd_anti(a) && !majorana_line)
            sd_collect_emission(list, kind, sd_anti(s), b, sd_reversed_coupling(kind, c));
        return;
    }
    sd_collect_pair(list, kind, s, sd_anti(a), sd_inverse_coupling(kind, c));
    if (sd_anti(b) == b && s != a && !majorana_line)
        sd_collect_pair(list, kind, a, sd_anti(s), c);
}

#endif
