/* The Dirac equation and Fierz's identity reduce every numerator to products of two bilinears,
 *   ubar(i) P v(j)  and  ubar(i) gamma^0 P v(j)  in the parent's rest frame, with P = P_L or P_R.
 * An operator is a pairing, (01)(23), (02)(13) or (03)(12), and the type of each bilinear. */
#ifndef SD_MANY_BODY_FOUR_BODY_OPERATORS_H
#define SD_MANY_BODY_FOUR_BODY_OPERATORS_H

#include "many_body/four_body/poles.h"

/* A type is a chirality, 0 for left, plus SD_WITH_GAMMA if it has gamma^0. */
enum { SD_WITH_GAMMA = 2, SD_BILINEAR_TYPES = 4, SD_PAIRINGS = 3 };
enum { SD_OPERATORS = SD_PAIRINGS * SD_BILINEAR_TYPES * SD_BILINEAR_TYPES, SD_MOST_TERMS = 20 };

/* In pairing n, daughter 0 goes with n + 1. */
static inline int sd_operator(int pairing, int first_type, int second_type)
{
    return (pairing * SD_BILINEAR_TYPES + first_type) * SD_BILINEAR_TYPES + second_type;
}

typedef struct {
    double complex coefficient;
    int operator_index;
    int power; /* of the virtuality of x, 0 or 1 */
} sd_operator_term;

/* A diagram as a sum of terms over the denominators of x and y. */
typedef struct {
    sd_group_pole pole[2];
    double complex position[2]; /* in s, as the integrand at hand sees them */
    bool faint;                 /* so small that its poles need no care */
    int flow, count;
    sd_operator_term terms[SD_MOST_TERMS];
} sd_expansion;

void sd_expand_diagram(const sd_four_body *decay, const sd_four_body_diagram *diagram,
                       sd_expansion *out);

#endif
