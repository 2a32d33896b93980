/* The sum over spins and colours, as a list of the products of operators that matter.
 *
 * In a product of two operators each spinor meets its conjugate, and gives E -+ p.sigma, or -m if
 * the two differ in chirality. For one pairing that leaves two traces of two such matrices. For
 * different pairings, the part that is even under parity follows from the three summing to zero;
 * the odd part has no integral. */
#ifndef SD_MANY_BODY_FOUR_BODY_CONTRACTION_H
#define SD_MANY_BODY_FOUR_BODY_CONTRACTION_H

#include "many_body/four_body/operators.h"

/* Pairing n has the pairs n and 5 - n. */
enum { SD_PAIRS = 6 };

static inline int sd_pair(int i, int j)
{
    return i && j ? i + j : i + j - 1;
}

/* What the trace of a pair can be, but for masses: p.p' or 2 E E' - p.p' for each pair, by whether
 * the chiralities are equal; the energy of one fermion; or 1. */
enum {
    SD_EQUAL_CHIRALITIES = 0,
    SD_OPPOSITE_CHIRALITIES = SD_PAIRS,
    SD_ENERGY = 2 * SD_PAIRS,
    SD_UNITY = SD_ENERGY + SD_FOUR,
    SD_BRACKETS
};

/* `factor` times the product of two brackets, less two more such products if `mixed`. */
typedef struct {
    double factor;
    bool mixed;
    unsigned char brackets[SD_PAIRINGS][2];
} sd_spin_sum;

/* A fermion is left-handed twice, right-handed twice, or once each; and two pairings meet. */
enum { SD_MOST_SPIN_SUMS = 3 * 3 * 3 * 3 * 6 };

typedef struct {
    const sd_expansion **at;
    int count;
} sd_diagram_list;

/* 2 Re(A conj(B)), with or without |A|^2, where A is the sum of `own` and B that of `rest`. */
typedef struct {
    sd_diagram_list own, rest;
    bool with_square;
} sd_share;

/* Diagrams add up in one amplitude for each colour flow of A, and then of B. */
enum { SD_AMPLITUDES = 2 * SD_COLOUR_FLOWS };

/* One operator of an amplitude of A times some operators of another amplitude. */
typedef struct {
    double weight;
    sd_operator_set partners;
    unsigned char amplitude, operator_index, other_amplitude;
} sd_product;

typedef struct {
    const sd_expansion *expansion;
    int amplitude;
} sd_summand;

typedef struct {
    sd_operator_set needed[SD_AMPLITUDES];
    sd_pole_set own_poles, rest_poles;
    int summand_count, product_count, spin_sum_count;
    sd_summand summands[SD_MOST_FOUR_BODY_DIAGRAMS];
    short spin_sum_of[SD_OPERATORS][SD_OPERATORS];
    sd_spin_sum spin_sums[SD_MOST_SPIN_SUMS];
    sd_product products[SD_COLOUR_FLOWS * SD_OPERATORS * (SD_AMPLITUDES + 1)];
} sd_contraction;

/* Two sectors are left out if their product is typically below `least`, on the scale of the
 * expansions' sizes; and so are the operators, diagrams and poles that only they need. */
void sd_plan_contraction(const sd_four_body *decay, const sd_share *share, double least,
                         sd_contraction *out);

#endif
