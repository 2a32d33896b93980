#include "fields.h"

sd_charges sd_charges_of(sd_superfield x)
{
    static const sd_charges matter[] = {
        {-0.5, -1.0 / 3, 1}, {0.5, 2.0 / 3, 1},   {-0.5, -1.0, 0}, {0.5, 0.0, 0},
        {0.0, 1.0 / 3, -1},  {0.0, -2.0 / 3, -1}, {0.0, 1.0, 0},
    };
    static const sd_charges higgs[] = {
        {0.5, 0.0, 0}, {-0.5, 0.0, 0}, {0.0, 0.0, 0}, {-0.5, -1.0, 0}, {0.5, 1.0, 0},
    };
    return x < SD_HD_ZERO ? matter[x / SD_GENERATIONS] : higgs[x - SD_HD_ZERO];
}

double complex sd_vacuum_value(const sd_parameters *p, sd_field f)
{
    switch (f / 2) {
    case SD_HD_ZERO:
        return sd_vev_of(p, SD_DOWN_TYPE);
    case SD_HU_ZERO:
        return sd_vev_of(p, SD_UP_TYPE);
    case SD_S:
        return sd_is_adjoint(f) ? conj(p->singlet_vev) : p->singlet_vev;
    default:
        return 0.0;
    }
}

typedef struct {
    const sd_model *model;
    sd_content *contents;
} expansion;

static void append(sd_content *content, double complex amplitude, int label)
{
    content->amplitude[content->count] = amplitude;
    content->label[content->count++] = (unsigned char)label;
}

/* f holds `amplitude` times the annihilator of the particle. */
static inline void holds(const expansion *e, sd_field f, double complex amplitude, sd_particle p)
{
    if (amplitude == 0.0 || !e->model->present[p])
        return;
    append(&e->contents[f], amplitude, sd_anti(sd_state_of(p)));
    append(&e->contents[sd_adjoint(f)], conj(amplitude), sd_state_of(p));
}

/* A Dirac fermion is (f_L, adjoint f^c), and the right sfermion is the adjoint of that of f^c. */
static void expand_matter(const expansion *e, sd_matter_type type, int k)
{
    const sd_superfield left = SD_D_LEFT + SD_GENERATIONS * type + k;
    const sd_superfield conjugate = SD_D_CONJUGATE + SD_GENERATIONS * type + k;
    const sd_particle fermion = SD_DOWN + SD_GENERATIONS * type + k;
    holds(e, sd_weyl(left), 1.0, fermion);
    holds(e, sd_adjoint(sd_weyl(conjugate)), 1.0, fermion);
    for (int i = 0; i < SD_SFERMIONS; i++) {
        const double complex *row = e->model->mixing.sfermion[type][i];
        const sd_particle sfermion = SD_SDOWN + SD_SFERMIONS * type + i;
        holds(e, sd_scalar(left), conj(row[k]), sfermion);
        holds(e, sd_adjoint(sd_scalar(conjugate)), conj(row[SD_GENERATIONS + k]), sfermion);
    }
}

static void expand_neutrino(const expansion *e, int k)
{
    holds(e, sd_weyl(SD_NU_LEFT + k), 1.0, SD_NEUTRINO + k);
    for (int i = 0; i < SD_GENERATIONS; i++)
        holds(e, sd_scalar(SD_NU_LEFT + k), conj(e->model->mixing.sneutrino[i][k]),
              SD_SNEUTRINO + i);
}

static void expand_inos(const expansion *e)
{
    const sd_mixing *mixing = &e->model->mixing;
    const sd_field neutral[SD_NEUTRALINOS] = {SD_FIELD_BINO, SD_FIELD_WINO_3, sd_weyl(SD_HD_ZERO),
                                              sd_weyl(SD_HU_ZERO), sd_weyl(SD_S)};
    const sd_field positive[SD_CHARGINOS] = {SD_FIELD_WINO_PLUS, sd_weyl(SD_HU_PLUS)};
    const sd_field negative[SD_CHARGINOS] = {SD_FIELD_WINO_MINUS, sd_weyl(SD_HD_MINUS)};

    for (int i = 0; i < SD_NEUTRALINOS; i++)
        for (int a = 0; a < SD_NEUTRALINOS; a++)
            holds(e, neutral[a], conj(mixing->neutralino[i][a]), SD_NEUTRALINO + i);
    for (int i = 0; i < SD_CHARGINOS; i++) {
        for (int a = 0; a < SD_CHARGINOS; a++) {
            holds(e, positive[a], conj(mixing->v[i][a]), SD_CHARGINO + i);
            holds(e, sd_adjoint(negative[a]), mixing->u[i][a], SD_CHARGINO + i);
        }
    }
    holds(e, SD_FIELD_GLUINO, conj(mixing->gluino), SD_GLUINO);
    holds(e, SD_FIELD_GRAVITINO, 1.0, SD_GRAVITINO);
}

static void expand_higgs_bosons(const expansion *e, double cos_beta, double sin_beta)
{
    for (int i = 0; i < SD_HIGGSES; i++)
        for (int a = 0; a < SD_NEUTRAL_SCALARS; a++)
            holds(e, sd_scalar(SD_HD_ZERO + a), e->model->mixing.higgs[i][a] * (1 / SD_SQRT2),
                  SD_HIGGS + i);
    holds(e, sd_scalar(SD_HU_ZERO), I * (sin_beta / SD_SQRT2), SD_GOLDSTONE_Z);
    holds(e, sd_scalar(SD_HD_ZERO), -I * (cos_beta / SD_SQRT2), SD_GOLDSTONE_Z);

    holds(e, sd_scalar(SD_HU_PLUS), cos_beta, SD_CHARGED_HIGGS);
    holds(e, sd_scalar(SD_HU_PLUS), sin_beta, SD_GOLDSTONE_W);
    holds(e, sd_adjoint(sd_scalar(SD_HD_MINUS)), sin_beta, SD_CHARGED_HIGGS);
    holds(e, sd_adjoint(sd_scalar(SD_HD_MINUS)), -cos_beta, SD_GOLDSTONE_W);
}

void sd_expand_fields(const sd_model *model, const sd_parameters *p, sd_content contents[SD_FIELDS])
{
    const expansion e = {model, contents};
    for (sd_field f = 0; f < SD_FIELDS; f++)
        contents[f].count = 0;
    for (int k = 0; k < SD_GENERATIONS; k++) {
        for (sd_matter_type type = 0; type < SD_TYPES; type++)
            expand_matter(&e, type, k);
        expand_neutrino(&e, k);
    }
    expand_inos(&e);
    expand_higgs_bosons(&e, sd_cos_beta(p), sd_sin_beta(p));
    holds(&e, SD_FIELD_PHOTON, 1.0, SD_PHOTON);
    holds(&e, SD_FIELD_Z, 1.0, SD_Z);
    holds(&e, SD_FIELD_GLUON, 1.0, SD_GLUON);
    holds(&e, SD_FIELD_W_PLUS, 1.0, SD_W);
}
