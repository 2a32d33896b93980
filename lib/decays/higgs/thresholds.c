#include "decays/higgs/thresholds.h"

#include "decays/higgs/boson.h"
#include "decays/higgs/sfermion_pair.h"
#include "loops/threshold.h"
#include "model/running.h"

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

void sd_correct_derived_yukawas(sd_model *model, const sd_qcd *qcd)
{
    sd_parameters *p = &model->parameters;
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        if (type == SD_UP_TYPE || !model->lacks_yukawa[type])
            continue;
        const sd_particle fermion = type == SD_DOWN_TYPE ? SD_BOTTOM : SD_TAU;
        const double factor =
            cabs(sd_mass_factor(p, type, sd_yukawa_threshold_of(model, qcd, fermion)));
        if (factor < SD_LEAST_MASS_FACTOR)
            continue;
        if (model->has_t_term[type])
            p->yukawa[type][2] /= factor;
        else
            sd_scale_yukawa(p, type, 2, 1 / factor);
    }
}

double sd_top_vertex_form_factor(const sd_model *model, double m)
{
    const sd_sfermion_pair stops = sd_sfermion_pair_of(model, SD_UP_TYPE, 2);
    if (!model->present[SD_GLUINO] || !(stops.light > 0))
        return 1.0;
    return sd_vertex_form_factor(m * m, stops.light, stops.heavy, sd_sq(model->mass[SD_GLUINO]));
}

/* The soft term times the higgsino mass joins the doublets, as it does in the running of B mu. */
double complex sd_doublet_mixing(const sd_model *model, double m)
{
    const sd_parameters *p = &model->parameters;
    const double complex mu = sd_higgsino_mass(p);
    if (mu == 0)
        return 0.0;
    double complex sum =
        3 * sd_sq(p->g) * p->m2 * sd_bubble_slope(m * m, sd_abs2(p->m2), sd_abs2(mu)) +
        sd_sq(p->g_prime) * p->m1 * sd_bubble_slope(m * m, sd_abs2(p->m1), sd_abs2(mu));
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        const sd_sfermion_pair s = sd_sfermion_pair_of(model, type, 2);
        if (s.light > 0)
            sum += (type == SD_LEPTON_TYPE ? 1 : 3) * p->yukawa[type][2] *
                   p->trilinear[type][2][2] * sd_bubble_slope(m * m, s.light, s.heavy);
    }
    return -mu * sum / sd_sq(4 * SD_PI);
}

const sd_yukawa_threshold *sd_known_threshold(const sd_parent *parent, sd_particle fermion)
{
    sd_yukawa_thresholds *all = parent->thresholds;
    const int index = fermion - SD_DOWN;
    if (!all->known[index])
        all->of[index] = sd_yukawa_threshold_of(parent->model, parent->qcd, fermion);
    all->known[index] = true;
    return &all->of[index];
}
