/* Seeded tree-level spectra, diagonalised from the mass matrices as the accord prints them. They
 * share no algebra with lib/couplings, so identities between masses and vertices test both. */
#ifndef TESTS_RANDOM_MODEL_H
#define TESTS_RANDOM_MODEL_H

#include "model/model.h"

enum {
    WITH_SINGLET = 1, /* the NMSSM */
    WITHOUT_Z3 = 2,   /* with a singlet: mu, mu' and xi_F too */
    WITH_PHASES = 4,  /* in gaugino masses, A terms and the MSSM's mu */
    WITH_FLAVOUR = 8, /* a CKM matrix, light fermion masses and 6x6 sfermion mixing */
    ALL_FEATURES = 15
};

/* What the mass matrices need beside sd_parameters. */
typedef struct {
    double complex left_squark[3][3], left_slepton[3][3], right[SD_TYPES][3][3]; /* GeV^2 */
    double m_a_squared;        /* the doublet entry of the CP-odd matrix */
    double singlet_squared[2]; /* the singlet entries of the CP-even and CP-odd matrices */
} soft_masses;

typedef struct {
    sd_model model;
    soft_masses soft;
} test_point;

/* Uniform in [low, high); advances `state`. */
double random_between(unsigned long long *state, double low, double high);

/* A spectrum without tachyons, with masses from 100 GeV to 1.5 TeV. */
test_point random_point(int seed, int features);
sd_model random_model(int seed, int features);

/* Makes masses and mixings follow the parameters again; false if there is a tachyon. */
bool diagonalise(test_point *point);

#endif
