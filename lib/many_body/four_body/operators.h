/* The Dirac equation and Fierz's identity reduce every numerator to products of the four fermions'
 * two-component spinors in the scalar's rest frame, where gamma^0 only exchanges chiralities.
 * An operator is a chirality for each fermion, and one of three pairings, which sum to zero:
 *   <01><23>,  -<02><13>,  <03><12>,  with <ij> = v(i)^T epsilon v(j). */
#ifndef SD_MANY_BODY_FOUR_BODY_OPERATORS_H
#define SD_MANY_BODY_FOUR_BODY_OPERATORS_H

#include "many_body/four_body/poles.h"

enum { SD_PAIRINGS = 3, SD_CHIRALITIES = 16, SD_OPERATORS = SD_PAIRINGS * SD_CHIRALITIES };
enum { SD_MOST_TERMS = 20 };

/* In pairing n, fermion 0 goes with n + 1. Bit i of the chiralities is set if i is right-handed. */
static inline int sd_operator(int pairing, unsigned chiralities)
{
    return pairing * SD_CHIRALITIES + (int)chiralities;
}

/* Bit i stands for operator i. */
typedef uint64_t sd_operator_set;

/* The operators of a sector have the same chiralities of fermions 1 to 3. Only the masses of
 * these let two sectors interfere. */
enum { SD_SECTORS = 8 };

static inline sd_operator_set sd_operators_of_sector(int sector)
{
    return UINT64_C(0x000300030003) << 2 * sector;
}

typedef struct {
    double complex coefficient;
    int operator_index;
    int power; /* of the virtuality of x, 0 or 1 */
} sd_operator_term;

/* A diagram as a sum of terms over the denominators of x and y. */
typedef struct {
    int pole[2]; /* x and y, in the decay's table */
    int flow, count;
    sd_operator_set operators;
    double size[SD_SECTORS]; /* of the amplitude, typically, up to a factor that all share */
    sd_operator_term terms[SD_MOST_TERMS];
} sd_expansion;

static inline sd_pole_set sd_poles_of(const sd_expansion *d)
{
    return sd_only_pole(d->pole[0]) | sd_only_pole(d->pole[1]);
}

/* The mass of a fermion of the diagrams; negative for one that comes in. */
static inline double sd_signed_mass(const sd_four_body *decay, int fermion)
{
    return fermion == 0 && decay->crossed ? -decay->parent_mass : decay->mass[fermion];
}

/* Sets all but the poles. What light masses make a `negligible` share of the square is left out. */
void sd_expand_diagram(const sd_four_body *decay, const sd_four_body_diagram *diagram,
                       double negligible, sd_expansion *out);

#endif
