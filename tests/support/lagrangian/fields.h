/* The gauge eigenstates that the Lagrangian is written in, and their content in mass states. */
#ifndef TESTS_LAGRANGIAN_FIELDS_H
#define TESTS_LAGRANGIAN_FIELDS_H

#include "model/model.h"

/* The left-handed chiral superfields. Quarks and leptons take three numbers each. */
typedef int sd_superfield;
enum {
    SD_D_LEFT = 0,
    SD_U_LEFT = 3,
    SD_E_LEFT = 6,
    SD_NU_LEFT = 9,
    SD_D_CONJUGATE = 12,
    SD_U_CONJUGATE = 15,
    SD_E_CONJUGATE = 18,
    SD_HD_ZERO = 21,
    SD_HU_ZERO,
    SD_S,
    SD_HD_MINUS,
    SD_HU_PLUS,
    SD_SUPERFIELDS
};

typedef struct {
    double isospin, charge;
    int colour; /* 1 for a triplet, -1 for an antitriplet */
} sd_charges;

sd_charges sd_charges_of(sd_superfield x);

/* A complex scalar, a left-handed Weyl spinor or a vector (even), or its adjoint (odd). */
typedef int sd_field;
enum {
    SD_FIELD_BINO = 4 * SD_SUPERFIELDS,
    SD_FIELD_WINO_3 = SD_FIELD_BINO + 2,
    SD_FIELD_WINO_PLUS = SD_FIELD_WINO_3 + 2,
    SD_FIELD_WINO_MINUS = SD_FIELD_WINO_PLUS + 2,
    SD_FIELD_GLUINO = SD_FIELD_WINO_MINUS + 2,
    SD_FIELD_GRAVITINO = SD_FIELD_GLUINO + 2,
    SD_FIELD_PHOTON = SD_FIELD_GRAVITINO + 2,
    SD_FIELD_Z = SD_FIELD_PHOTON + 2,
    SD_FIELD_GLUON = SD_FIELD_Z + 2,
    SD_FIELD_W_PLUS = SD_FIELD_GLUON + 2,
    SD_FIELD_W_MINUS,
    SD_FIELDS,
    SD_NO_FIELD = -1
};

static inline sd_field sd_scalar(sd_superfield x)
{
    return 2 * x;
}

static inline sd_field sd_weyl(sd_superfield x)
{
    return 2 * (SD_SUPERFIELDS + x);
}

static inline sd_field sd_adjoint(sd_field f)
{
    return f ^ 1;
}

static inline bool sd_is_adjoint(sd_field f)
{
    return f & 1;
}

double complex sd_vacuum_value(const sd_parameters *p, sd_field f);

/* A field is the sum of amplitude[i] times the operator that creates the state label[i], and so
 * annihilates its antiparticle. */
enum { SD_MOST_COMPONENTS = 6 };
typedef struct {
    double complex amplitude[SD_MOST_COMPONENTS];
    unsigned char label[SD_MOST_COMPONENTS];
    int count;
} sd_content;

void sd_expand_fields(const sd_model *model, const sd_parameters *p,
                      sd_content contents[SD_FIELDS]);

#endif
