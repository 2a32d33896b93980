/* A diagram is its propagator 1/(s - m^2) times a sum of Lorentz structures, the operators, with
 * constant coefficients. Each choice of spins has a basis of operators and their spin sums. */
#ifndef SD_MANY_BODY_NUMERATORS_H
#define SD_MANY_BODY_NUMERATORS_H

#include "many_body/dalitz.h"

enum { SD_MOST_OPERATORS = 14 };

/* Bit k of `used` is set if coefficient k is set, and so is not 0. */
typedef struct {
    unsigned used;
    double complex coefficient[SD_MOST_OPERATORS];
} sd_numerator;

static inline void sd_numerator_add(sd_numerator *n, int k, double complex coefficient)
{
    n->coefficient[k] = coefficient;
    n->used |= (unsigned)(sd_abs2(coefficient) != 0.0) << k;
}

/* Loops over a mask clear this bit with mask &= mask - 1. */
static inline int sd_lowest_bit(unsigned mask)
{
    return __builtin_ctz(mask);
}

/* The sums over all spins of O_k conj(O_l), which are real. */
typedef struct {
    /* Bit l of partners[k] is cleared if that product vanishes, or is too small to matter. */
    unsigned partners[SD_MOST_OPERATORS];
    const sd_polynomial *of[SD_MOST_OPERATORS][SD_MOST_OPERATORS];
    sd_polynomial storage[SD_MOST_OPERATORS * (SD_MOST_OPERATORS + 1) / 2];
} sd_spin_sums;

/* The plot, and which leg is which on the fermion line of a decay with two fermions:
 * ubar(out) ... w(in), with `boson` the vector, or else the scalar daughter. */
typedef struct {
    sd_dalitz plot;
    int out, in, boson;
} sd_legs;

/* For estimates: operators that differ in the chirality of a light daughter hardly interfere. */
typedef struct {
    double size;    /* beside the spinors */
    unsigned right; /* Bit n is set if leg n is a right-handed fermion. */
} sd_operator_traits;

typedef struct {
    int count;
    int worth_trimming; /* from this many diagrams on */
    /* `release` is the energy release. NULL where no estimate is to be trusted. */
    sd_operator_traits (*traits)(const sd_legs *legs, int k, double release);
    void (*expand)(const sd_legs *legs, const sd_diagram *diagram, sd_numerator *numerator);
    /* Works out the sums among the `used` operators and their partners. */
    void (*sum_spins)(const sd_legs *legs, unsigned used, sd_spin_sums *sums);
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
