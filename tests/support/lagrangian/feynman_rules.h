/* The judge of lib/couplings. It writes the Lagrangian in gauge eigenstates, from the
 * superpotential and the charges, and contracts each term with three states in every way. No vertex
 * is written down, so it has no place for a wrong index or a forgotten Majorana ordering. */
#ifndef TESTS_LAGRANGIAN_FEYNMAN_RULES_H
#define TESTS_LAGRANGIAN_FEYNMAN_RULES_H

#include "couplings/vertices.h"

/* The transition s -> a b, in the conventions and the order of couplings/vertices.h. */
typedef struct {
    sd_chiral to[SD_STATES][SD_STATES];
} feynman_rules;

/* Fills both [a][b] and [b][a]. Where a and b differ in spin, the two are equal. */
void derive_feynman_rules(const sd_model *model, sd_state s, feynman_rules *rules);

#endif
