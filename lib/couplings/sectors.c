#include "couplings/matter.h"

static bool is_diagonal(const double complex m[SD_GENERATIONS][SD_GENERATIONS])
{
    return sd_abs2(m[0][1]) + sd_abs2(m[0][2]) + sd_abs2(m[1][0]) + sd_abs2(m[1][2]) +
               sd_abs2(m[2][0]) + sd_abs2(m[2][1]) ==
           0.0;
}

/* A trilinear coupling that changes flavour gives every sfermion a part in every generation. */
static void find_generations(sd_couplings *c, const sd_parameters *p, int type)
{
    const bool mixes = type != SD_NEUTRINO_TYPE && !is_diagonal(p->trilinear[type]);
    SD_FOR_EACH (sfermion, sd_sfermions_of(type)) {
        unsigned generations = 0;
        for (int k = 0; k < SD_GENERATIONS; k++)
            generations |=
                (unsigned)(mixes || sd_chiral_abs2(sd_sfermion_content(c, type, sfermion, k)) > 0)
                << k;
        c->generations[sfermion - SD_SDOWN] = (unsigned char)generations;
    }
}

static void set_gauge_couplings(sd_couplings *c, double g, double g_prime)
{
    c->w = g / SD_SQRT2;
    c->z_isospin = sqrt(sd_sq(g) + sd_sq(g_prime));
    c->z_charge = sd_sq(g_prime) / c->z_isospin;
    c->e = g * g_prime / c->z_isospin;
}

static void set_higgs_contents(sd_couplings *c, double cos_beta, double sin_beta)
{
    const double half = 1 / SD_SQRT2;
    for (int i = 0; i < SD_HIGGSES; i++) {
        const double complex *row = c->mixing->higgs[i];
        c->higgs[i] =
            (sd_higgs_content){half * row[SD_HD], half * row[SD_HU], half * row[SD_SINGLET]};
    }
    c->higgs[SD_GOLDSTONE_Z - SD_HIGGS] =
        (sd_higgs_content){-I * (half * cos_beta), I * (half * sin_beta), 0.0};
    c->higgs[SD_CHARGED_HIGGS - SD_HIGGS] = (sd_higgs_content){sin_beta, cos_beta, 0.0};
    c->higgs[SD_GOLDSTONE_W - SD_HIGGS] = (sd_higgs_content){-cos_beta, sin_beta, 0.0};
}

void sd_couplings_set_parameters(sd_couplings *c, const sd_parameters *p)
{
    c->p = *p;
    c->v_down = sd_vev_of(p, SD_DOWN_TYPE);
    c->v_up = sd_vev_of(p, SD_UP_TYPE);
    c->mu = sd_higgsino_mass(p);
    if (p->g_vector > 0)
        set_gauge_couplings(c, p->g_vector, p->g_prime_vector);
    else
        set_gauge_couplings(c, p->g, p->g_prime);
    set_higgs_contents(c, sd_cos_beta(p), sd_sin_beta(p));
}

void sd_couplings_init(sd_couplings *c, const sd_model *model, const sd_parameters *p)
{
    c->mixing = &model->mixing;
    c->mass = model->mass;
    c->present = 0;
    for (sd_particle i = 0; i < SD_PARTICLES; i++)
        c->present |= (sd_set)model->present[i] << i;
    c->has_ckm = !is_diagonal(p->ckm);
    for (int type = 0; type < SD_MATTER_TYPES; type++)
        find_generations(c, p, type);
    sd_couplings_set_parameters(c, p);
}
