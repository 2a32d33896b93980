/* A diagram is its propagator 1/(s - m^2) times a sum of Lorentz structures, the operators, with
 * constant coefficients. Each choice of spins has a basis of operators and their spin sums. */
#ifndef SD_MANY_BODY_NUMERATORS_H
#define SD_MANY_BODY_NUMERATORS_H

#include "many_body/dalitz.h"

#include <stdbool.h>

enum { SD_MOST_OPERATORS = 14 };

/* Only the operators with a coefficient other than 0, each at most once. */
typedef struct {
    int count;
    unsigned char index[SD_MOST_OPERATORS];
    double complex coefficient[SD_MOST_OPERATORS];
} sd_numerator;

static inline void sd_numerator_add(sd_numerator *n, int index, double complex coefficient)
{
    if (coefficient == 0.0)
        return;
    n->index[n->count] = (unsigned char)index;
    n->coefficient[n->count++] = coefficient;
}

/* The plot, and which leg is which on the fermion line of a decay with two fermions:
 * ubar(out) ... w(in), with `boson` the vector, or else the scalar daughter. */
typedef struct {
    sd_dalitz plot;
    int out, in, boson;
} sd_legs;

typedef struct {
    void (*expand)(const sd_legs *legs, const sd_diagram *diagram, sd_numerator *numerator);
    /* The sum over all spins of O_k conj(O_l), for k <= l; it is real. False if it vanishes. */
    bool (*spin_sum)(const sd_legs *legs, int k, int l, sd_polynomial *sum);
} sd_operator_basis;

extern const sd_operator_basis sd_four_fermions, sd_fermions_and_scalars, sd_fermions_and_vector;

/* Chirality 0 is left. */
static inline double complex sd_chirality(sd_chiral c, int chirality)
{
    return chirality ? c.right : c.left;
}

/* ubar(a) qslash c w(b), for q = p_a - (the incoming momentum of b) */
static inline sd_chiral sd_divergence(sd_chiral c, double m_a, double m_b)
{
    return (sd_chiral){m_a * c.left - m_b * c.right, m_a * c.right - m_b * c.left};
}

#endif
