/* The DR-bar gauge and Yukawa couplings: those of the Standard Model, run up to the scale of the
 * parameters and matched there at one loop. */
#include "decays/higgs/sfermion_pair.h"
#include "decays/higgs/thresholds.h"
#include "loops/passarino_veltman.h"
#include "spectrum/point.h"

/* Beyond this a Yukawa coupling is not perturbative. */
static const double max_yukawa = 3.0;

/* ln(scale/mass), for a multiplet. One below the Z counts from there. */
static double range_of(const sd_point *point, double mass)
{
    return log(point->model.parameters.scale / fmax(fabs(mass), point->model.mass[SD_Z]));
}

static double range_of_three(const sd_point *point, int entry)
{
    const double *mass = &point->input[entry];
    return range_of(point, mass[0]) + range_of(point, mass[1]) + range_of(point, mass[2]);
}

/* `logarithms` sums each multiplet's share of the beta function times its range; the Casimir of
 * the group converts to DR-bar. */
static double matched(double g, double logarithms, int casimir)
{
    return 1 / sqrt(1 / sd_sq(g) - (logarithms + casimir / 6.0) / (8 * SD_PI * SD_PI));
}

static void match_gauge_couplings(sd_point *point)
{
    sd_parameters *p = &point->model.parameters;
    const double q = range_of_three(point, SD_IN_M_Q), u = range_of_three(point, SD_IN_M_U);
    const double d = range_of_three(point, SD_IN_M_D), l = range_of_three(point, SD_IN_M_L);
    const double e = range_of_three(point, SD_IN_M_E);
    const double doublets = 2 * range_of(point, creal(sd_higgsino_mass(p))) / 3 +
                            range_of(point, sqrt(fabs(sd_doublet_mass2(&point->higgs)))) / 6;
    const double wino = range_of(point, creal(p->m2)), gluino = range_of(point, creal(p->m3));
    const double *sm = point->sm.of;
    p->g_prime = matched(sm[SD_G_PRIME], doublets + (q + 8 * u + 2 * d + 3 * l + 6 * e) / 18, 0);
    p->g = matched(sm[SD_G], doublets + 4 * wino / 3 + (3 * q + l) / 6, 2);
    p->g_s = matched(sm[SD_G_S], 2 * gluino + (2 * q + u + d) / 6, 3);
}

static void set_yukawa(sd_point *point, sd_matter_type type, double y)
{
    point->model.parameters.yukawa[type][2] = y;
    point->model.parameters.trilinear[type][2][2] = y * sd_a_term(point, type);
}

/* The MS-bar mass over the DR-bar one, less 1, from gluons and from the gluino loops that conserve
 * chirality: Pierce, Bagger, Matchev and Zhang, hep-ph/9606211. */
static double strong_wave_function(const sd_model *model, sd_matter_type type)
{
    const sd_parameters *p = &model->parameters;
    const sd_sfermion_pair squarks = sd_sfermion_pair_of(model, type, 2);
    const double unit = sd_sq(p->scale), gluino = sd_abs2(p->m3) / unit;
    const double b1 = sd_bubble_of(0, gluino, squarks.left / unit, 1e-12).b1 +
                      sd_bubble_of(0, gluino, squarks.right / unit, 1e-12).b1;
    return sd_sq(p->g_s) / (12 * SD_PI * SD_PI) * (1 - b1);
}

/* m = y vev (1 + Delta) */
static double delta_of(const sd_point *point, sd_matter_type type)
{
    const sd_model *model = &point->model;
    const sd_parameters *p = &model->parameters;
    const sd_yukawa_threshold t =
        sd_yukawa_threshold_of(model, &point->qcd, SD_BOTTOM + SD_GENERATIONS * (int)type);
    const double ratio = type == SD_UP_TYPE ? 1 / p->tan_beta : p->tan_beta;
    return creal(t.delta_1 + t.epsilon * sd_higgsino_mass(p) * ratio) +
           (type == SD_LEPTON_TYPE ? 0.0 : strong_wave_function(model, type));
}

static void match_yukawa_couplings(sd_point *point)
{
    const sd_parameters *p = &point->model.parameters;
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        set_yukawa(point, type,
                   point->sm.of[SD_Y_BOTTOM + type] * p->v / SD_SQRT2 / sd_vev_of(p, type));
    sd_set_unmixed_sfermions(point);
    if (point->report->status != SD_OK)
        return;
    double factor[SD_TYPES];
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        factor[type] = 1 + delta_of(point, type);
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        if (p->yukawa[type][2] < max_yukawa * factor[type])
            set_yukawa(point, type, p->yukawa[type][2] / factor[type]);
        else
            sd_fail(point->report, SD_ERROR_SPECTRUM,
                    "%s 3 3 is not perturbative, since %s loops cancel the fermion's mass (Delta = "
                    "%.2f); lower tan(beta), |mu| or |A| in EXTPAR",
                    sd_names_of_type[type].yukawa, sd_names_of_type[type].third_sfermion,
                    factor[type] - 1);
}

void sd_match_couplings(sd_point *point)
{
    sd_model *model = &point->model;
    point->sm = sd_sm_couplings_at(model, &point->qcd, model->parameters.scale);
    match_gauge_couplings(point);
    model->present[SD_GLUINO] = true;
    model->mass[SD_GLUINO] = cabs(model->parameters.m3);
    model->mixing.gluino = creal(model->parameters.m3) < 0 ? I : 1;
    match_yukawa_couplings(point);
}
