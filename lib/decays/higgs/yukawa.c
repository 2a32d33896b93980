#include "decays/higgs/yukawa.h"

#include "decays/higgs/sfermion_pair.h"
#include "decays/higgs/uncertainty.h"
#include "loops/threshold.h"

/* Below this |1 + Delta| the Yukawa coupling is not perturbative. */
static const double least_mass_factor = 0.1;

/* A sfermion that the file leaves out is taken as decoupled. */
static double loop_of(double a, double b, double complex mass)
{
    return a > 0 && b > 0 ? sd_threshold_integral(a, b, sd_abs2(mass)) / sd_sq(4 * SD_PI) : 0.0;
}

/* The gaugino that joins the two sfermions; `coupling` is the product of its two vertices. */
static double complex gaugino_loop(double coupling, sd_sfermion_pair s, double complex mass)
{
    return coupling * conj(mass) * loop_of(s.light, s.heavy, mass);
}

/* With the gluon's coupling at the mean mass in the loop, which takes up most of the next order. */
static double complex gluino_loop(const sd_model *model, const sd_qcd *qcd, sd_sfermion_pair s)
{
    if (!model->present[SD_GLUINO] || !(s.light > 0))
        return 0.0;
    const double mass = model->mass[SD_GLUINO];
    const double alpha_s = sd_alpha_s(qcd, (sqrt(s.light) + sqrt(s.heavy) + mass) / 3);
    const double complex m3 = model->mixing.gluino * model->mixing.gluino * mass;
    return gaugino_loop(32 * SD_PI / 3 * alpha_s, s, m3);
}

/* One sfermion, and a gaugino that mixes with a higgsino. The left sfermion's partner under SU(2)
 * has its mass. */
static double complex higgsino_loops(const sd_parameters *p, sd_sfermion_pair s, double y_left,
                                     double y_right)
{
    const double mu2 = sd_abs2(sd_higgsino_mass(p));
    if (mu2 == 0)
        return 0.0;
    return 2 * (y_left - y_right) * sd_sq(p->g_prime) * conj(p->m1) *
               (y_right * loop_of(s.right, mu2, p->m1) - y_left * loop_of(s.left, mu2, p->m1)) -
           1.5 * sd_sq(p->g) * conj(p->m2) * loop_of(s.left, mu2, p->m2);
}

/* The other squarks of the third generation, and a charged higgsino. */
static double complex yukawa_loop(const sd_model *model, sd_matter_type other)
{
    const sd_parameters *p = &model->parameters;
    const sd_sfermion_pair squarks = sd_sfermion_pair_of(model, other, 2);
    return p->yukawa[other][2] * conj(p->trilinear[other][2][2]) *
           loop_of(squarks.light, squarks.heavy, sd_higgsino_mass(p));
}

/* Carena, Garcia, Nierste and Wagner, hep-ph/9912516; Delta_1 as in Guasch, Hafliger and Spira,
 * hep-ph/0305101. The phases are fixed by the invariance under rephasing of the fields. */
sd_yukawa_threshold sd_yukawa_threshold_of(const sd_model *model, const sd_qcd *qcd,
                                           sd_particle fermion)
{
    const sd_parameters *p = &model->parameters;
    const sd_matter_type type = sd_type_of(fermion);
    const int i = sd_generation_of(fermion);
    const sd_sfermion_pair s = sd_sfermion_pair_of(model, type, i);
    const double y_higgs = type == SD_UP_TYPE ? 0.5 : -0.5;
    const double y_right = sd_particles[fermion].thrice_charge / 3.0, y_left = y_right - y_higgs;

    double complex gauginos = gaugino_loop(2 * sd_sq(p->g_prime) * y_left * y_right, s, p->m1);
    if (sd_is_quark(fermion))
        gauginos += gluino_loop(model, qcd, s);
    const double yukawa = p->yukawa[type][i];
    return (sd_yukawa_threshold){
        .delta_1 = yukawa > 0 ? -gauginos * p->trilinear[type][i][i] / yukawa : 0.0,
        .epsilon = gauginos + higgsino_loops(p, s, y_left, y_right) +
                   (sd_is_quark(fermion) && i == 2
                        ? yukawa_loop(model, fermion == SD_TOP ? SD_DOWN_TYPE : SD_UP_TYPE)
                        : 0.0)};
}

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
    const sd_yukawa_threshold t = sd_yukawa_threshold_of(h->model, h->parent->qcd, fermion);
    const double complex mu = sd_higgsino_mass(p), strength = t.epsilon * d.vev_ratio;
    const double complex total = 1 + t.delta_1 + strength * conj(mu);
    const double complex slope = mu * d.other + p->lambda * row[SD_SINGLET] * (p->v / SD_SQRT2);
    if (sd_abs2(total) < sd_sq(least_mass_factor)) {
        sd_warn(h->parent->report,
                "the sparticle loops cancel the mass of particle %d (Delta is near -1): its "
                "couplings to Higgs bosons are taken at tree level, and are unreliable",
                sd_particles[fermion].pdg);
        return d.own;
    }
    return ((1 + t.delta_1) * d.own + strength * conj(slope)) / total;
}

/* An up-type coupling stays at tree level: the mixing of the two doublets by squark loops, which
 * we do not have, changes it as much as Delta does. The top's Delta measures the uncertainty. */
static void reduce(sd_higgs *h, const double complex *row, sd_particle fermion, doublet_slopes d)
{
    const sd_matter_type type = sd_type_of(fermion);
    const bool corrected =
        h->rules->threshold_corrections && (type != SD_UP_TYPE || fermion == SD_TOP);
    const double complex full = corrected ? resummed_coupling(h, row, fermion, d) : d.own;
    const double complex used = type == SD_UP_TYPE ? d.own : full;
    const double doubt = (type == SD_UP_TYPE ? 1.0 : SD_NEXT_ORDER) * sqrt(sd_abs2(full - d.own));
    h->reduced[type][sd_generation_of(fermion)] = used;
    h->reduced_uncertainty[type][sd_generation_of(fermion)] =
        doubt > 0 ? doubt / sqrt(sd_abs2(used) + sd_sq(doubt)) : 0.0;
}

void sd_reduce_yukawa_couplings(sd_higgs *h, sd_particle boson)
{
    const sd_parameters *p = &h->model->parameters;
    const double complex doublet_pseudoscalar[SD_NEUTRAL_SCALARS] = {I * sd_sin_beta(p),
                                                                     I * sd_cos_beta(p)};
    const double complex *row =
        boson == SD_CHARGED_HIGGS ? doublet_pseudoscalar : h->model->mixing.higgs[boson - SD_HIGGS];
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        const doublet_slopes d = slopes_of(p, row, type);
        for (int i = 0; i < SD_GENERATIONS; i++)
            reduce(h, row, SD_DOWN + SD_GENERATIONS * type + i, d);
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
