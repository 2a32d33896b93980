#include "decays/higgs/yukawa.h"

#include "decays/higgs/thresholds.h"
#include "decays/higgs/uncertainty.h"

#include <string.h>

/* v dln(H)/dh, for the doublet that gives this type its mass and for the other one. */
typedef struct {
    double complex own, other;
    double vev_ratio; /* other over own */
} doublet_slopes;

static doublet_slopes slopes_of(const sd_parameters *p, const double complex *row,
                                sd_matter_type type)
{
    const double complex down = row[SD_HD] / sd_cos_beta(p), up = row[SD_HU] / sd_sin_beta(p);
    return type == SD_UP_TYPE ? (doublet_slopes){up, down, 1 / p->tan_beta}
                              : (doublet_slopes){down, up, p->tan_beta};
}

/* v dln(mass)/dh, for the boson with this row of the mixing matrix. */
static double complex resummed_coupling(const sd_higgs *h, const double complex *row,
                                        sd_particle fermion, doublet_slopes d)
{
    const sd_parameters *p = &h->model->parameters;
    const sd_yukawa_threshold t = *sd_known_threshold(h->parent, fermion);
    const double complex mu = sd_higgsino_mass(p), strength = t.epsilon * d.vev_ratio;
    const double complex total = sd_mass_factor(p, sd_type_of(fermion), t);
    const double complex slope = mu * d.other + p->lambda * row[SD_SINGLET] * (p->v / SD_SQRT2);
    if (sd_abs2(total) < sd_sq(SD_LEAST_MASS_FACTOR)) {
        sd_warn(h->parent->report,
                "the sparticle loops cancel the mass of particle %d (Delta is near -1): its "
                "couplings to Higgs bosons are taken at tree level, and are unreliable",
                sd_particles[fermion].pdg);
        return d.own;
    }
    return ((1 + t.delta_1) * d.own + strength * conj(slope)) / total;
}

/* The row in fields with canonical kinetic terms. The doublet along the vevs stays as the file has
 * it, since the light boson's mixing holds its loops, and the other gets a part along the vevs.
 * That adds a constant to each reduced coupling, which matters beside cot(beta). */
static void undo_doublet_mixing(const sd_higgs *h, double complex *row)
{
    const double c = sd_cos_beta(&h->model->parameters), s = sd_sin_beta(&h->model->parameters);
    const double complex z = sd_doublet_mixing(h->model, h->mass);
    const double complex shift =
        (c * c * z - s * s * conj(z)) * (s * conj(row[SD_HD]) - c * row[SD_HU]);
    row[SD_HD] += c * conj(shift);
    row[SD_HU] += s * shift;
}

/* The vertex loop of a down-type fermion is small beside that in its mass, so only the top's needs
 * the boson's momentum. */
static void add_sparticle_loops(sd_higgs *h, const double complex *row, sd_particle fermion,
                                doublet_slopes d)
{
    const double form_factor =
        fermion == SD_TOP ? sd_top_vertex_form_factor(h->model, h->mass) : 1.0;
    const double complex tree = sd_reduced_coupling(h, fermion);
    const double complex full =
        d.own + form_factor * (resummed_coupling(h, row, fermion, d) - d.own);
    const double doubt =
        (sd_type_of(fermion) == SD_UP_TYPE ? 2 : 1) * SD_NEXT_ORDER * sqrt(sd_abs2(full - tree));
    h->reduced[fermion - SD_DOWN] = full;
    h->reduced_uncertainty[fermion - SD_DOWN] =
        doubt > 0 ? doubt / sqrt(sd_abs2(full) + sd_sq(doubt)) : 0.0;
}

void sd_reduce_yukawa_couplings(sd_higgs *h, sd_particle boson)
{
    const sd_parameters *p = &h->model->parameters;
    double complex row[SD_NEUTRAL_SCALARS] = {I * sd_sin_beta(p), I * sd_cos_beta(p)};
    if (boson != SD_CHARGED_HIGGS)
        memcpy(row, h->model->mixing.higgs[boson - SD_HIGGS], sizeof row);
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        const double complex tree = slopes_of(p, row, type).own;
        for (int i = 0; i < SD_GENERATIONS; i++)
            h->reduced[SD_GENERATIONS * type + i] = tree;
    }
    if (!h->rules->threshold_corrections)
        return;
    undo_doublet_mixing(h, row);
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        const doublet_slopes d = slopes_of(p, row, type);
        for (int i = 0; i < SD_GENERATIONS; i++)
            add_sparticle_loops(h, row, SD_DOWN + SD_GENERATIONS * type + i, d);
    }
}

/* The moduli of the Particle Data Group's fit, 2022. */
static double complex ckm_element(const sd_higgs *h, sd_particle up, sd_particle down)
{
    static const double measured[SD_GENERATIONS][SD_GENERATIONS] = {
        {0.97435, 0.22500, 0.00369}, {0.22486, 0.97349, 0.04182}, {0.00857, 0.04110, 0.999118}};
    const int i = sd_generation_of(up), j = sd_generation_of(down);
    return h->rules->measured_inputs && !h->model->has_ckm ? measured[i][j]
                                                           : h->model->parameters.ckm[i][j];
}

sd_chiral sd_charged_coupling(const sd_higgs *h, sd_particle up, sd_particle down, double m_up,
                              double m_down)
{
    const double complex right = SD_SQRT2 * m_down / h->v * conj(-I * sd_reduced_coupling(h, down));
    if (!sd_is_quark(up))
        return (sd_chiral){.right = right};
    const double complex left = SD_SQRT2 * m_up / h->v * -I * sd_reduced_coupling(h, up);
    const double complex ckm = ckm_element(h, up, down);
    return (sd_chiral){ckm * left, ckm * right};
}
