/* The left and right sfermions of one flavour, whatever the order of the mass eigenstates. */
#ifndef SD_DECAYS_HIGGS_SFERMION_PAIR_H
#define SD_DECAYS_HIGGS_SFERMION_PAIR_H

#include "model/model.h"

/* The diagonal of their block of the squared mass matrix, and its eigenvalues. */
typedef struct {
    double left, right, light, heavy;
} sd_sfermion_pair;

sd_sfermion_pair sd_sfermion_pair_of(const sd_model *model, sd_matter_type type, int generation);

#endif
