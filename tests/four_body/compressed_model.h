/* The hardest spectra for four-body modes: many propagators are on or near their shells. */
#ifndef TESTS_FOUR_BODY_COMPRESSED_MODEL_H
#define TESTS_FOUR_BODY_COMPRESSED_MODEL_H

#include "../support/random_model.h"

/* Random mixings, with every sparticle within 130 GeV of a neutralino of 100 to 900 GeV, and the
 * first stop at least 10 GeV above that. */
static inline sd_model compressed_model(int seed, int features)
{
    sd_model model = random_model(seed, features);
    unsigned long long state = 7 * (unsigned long long)seed + 1;
    const double lightest = random_between(&state, 100, 900);
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++)
        if (model.present[p])
            model.mass[p] = lightest + random_between(&state, 0, 130);
    model.mass[SD_NEUTRALINO] = lightest;
    model.mass[SD_SUP + 2] = lightest + random_between(&state, 10, 130);
    return model;
}

/* With phases, and for odd seeds a singlet. */
static inline sd_model compressed_without_ckm(int seed)
{
    return compressed_model(seed, WITH_PHASES | (seed % 2 ? WITH_SINGLET : 0));
}

static inline sd_model compressed_with_ckm(int seed)
{
    sd_model model = compressed_without_ckm(seed);
    const sd_model mixed = random_model(seed, WITH_PHASES | WITH_FLAVOUR);
    for (int i = 0; i < SD_GENERATIONS; i++)
        for (int j = 0; j < SD_GENERATIONS; j++)
            model.parameters.ckm[i][j] = mixed.parameters.ckm[i][j];
    for (sd_particle p = SD_DOWN; p < SD_HIGGS; p++)
        model.mass[p] = mixed.mass[p];
    return model;
}

#endif
