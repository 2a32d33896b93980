/* Higgs bosons to pairs of quarks and of leptons. */
#include "decays/higgs/boson.h"
#include "decays/higgs/hadrons.h"
#include "decays/higgs/uncertainty.h"
#include "kinematics/kallen.h"
#include "qcd/higgs_quarks.h"
#include "two_body/top_pair.h"
#include "two_body/two_body.h"

enum { COLOURS = 3 };

/* Within this many GeV of the threshold of two tops, the resonance takes over from the bosons. */
static const double resonance_reach = 12.0;

/* The final state (first, anti second). */
typedef struct {
    sd_particle first, second;
    sd_yukawa_leg legs[2];
    sd_chiral c;
    bool has_qcd;
} fermion_pair;

static bool is_charged(const sd_higgs *h)
{
    return sd_particle_of(h->parent->state) == SD_CHARGED_HIGGS;
}

static sd_mass_choice yukawa_choice(const sd_higgs *h, sd_particle fermion)
{
    if (is_charged(h))
        return h->rules->charged;
    if (!sd_is_quark(fermion))
        return h->rules->leptons;
    return h->qcd == SD_WITHOUT_QCD ? h->rules->quarks_without_qcd : h->rules->quarks;
}

/* Describes one fermion, and returns the mass in its Yukawa coupling. A running mass gives way to
 * the pole mass towards the threshold, where there is no logarithm to resum. */
static inline double take_leg(const sd_higgs *h, sd_particle fermion, sd_yukawa_leg *leg)
{
    *leg = (sd_yukawa_leg){0};
    if (fermion >= SD_NEUTRINO)
        return 0.0;
    const sd_mass_choice choice = yukawa_choice(h, fermion);
    const double yukawa = sd_fermion_mass(h, fermion, choice);
    switch (choice) {
    case SD_MASS_OF_PAPER:
        *leg = (sd_yukawa_leg){yukawa, 1.0};
        return yukawa;
    case SD_MASS_RUNNING:
        leg->mass = sd_fermion_mass(h, fermion, SD_MASS_POLE);
        leg->on_shell =
            sd_is_heavy_quark(fermion) ? sd_min(sd_sq(2 * leg->mass / h->mass), 1.0) : 0.0;
        return yukawa + leg->on_shell * (leg->mass - yukawa);
    default:
        leg->mass = h->model->mass[fermion];
        return yukawa;
    }
}

/* The paper's factor needs a pole mass, which it does not give for u and d. */
static bool has_qcd(const sd_higgs *h, sd_particle fermion)
{
    if (!sd_is_quark(fermion) || h->qcd == SD_WITHOUT_QCD)
        return false;
    return h->qcd == SD_QCD_RESUMMED || (!is_charged(h) && sd_generation_of(fermion) > 0);
}

static fermion_pair pair_of(const sd_higgs *h, sd_particle first, sd_particle second)
{
    fermion_pair pair = {.first = first, .second = second, .has_qcd = has_qcd(h, first)};
    const double m_first = take_leg(h, first, &pair.legs[0]);
    if (first == second) {
        const double complex left = -m_first / h->v * sd_reduced_coupling(h, first);
        pair.legs[1] = pair.legs[0];
        pair.c = (sd_chiral){left, conj(left)};
    } else {
        pair.c = sd_charged_coupling(h, first, second, m_first, take_leg(h, second, &pair.legs[1]));
    }
    return pair;
}

static double threshold_of(const fermion_pair *pair)
{
    return pair->legs[0].mass + pair->legs[1].mass;
}

/* How far the massless orders beyond NLO apply. */
static double massless_share(const sd_higgs *h, const fermion_pair *pair)
{
    return sd_max(1 - sd_sq(threshold_of(pair) / h->mass), 0.0);
}

/* Near the threshold the gluon's momentum is the quarks' relative one, not the boson's mass. */
static double nlo_coupling(const sd_higgs *h, const fermion_pair *pair, double m)
{
    const double velocity_squared = 1 - sd_sq(threshold_of(pair) / m);
    if (h->qcd != SD_QCD_RESUMMED || velocity_squared > 0.999)
        return h->alpha_s / SD_PI;
    return sd_alpha_s(h->parent->qcd, m * sqrt(sd_max(velocity_squared, 0.0))) / SD_PI;
}

/* The QCD factor, less 1, for a Higgs boson of mass m. */
static double qcd_correction(const sd_higgs *h, const fermion_pair *pair, double m)
{
    return nlo_coupling(h, pair, m) * sd_quark_pair_nlo(m, pair->legs[0], pair->legs[1], pair->c) +
           massless_share(h, pair) * h->beyond_nlo;
}

/* The interference with the decay through the top loop, for one colour. */
static double top_induced(const sd_higgs *h, const fermion_pair *pair)
{
    if (pair->first != pair->second || h->qcd != SD_QCD_RESUMMED || pair->first == SD_TOP)
        return 0.0;
    const double m_quark = sd_fermion_mass(h, pair->first, SD_MASS_RUNNING);
    if (!(m_quark > 0))
        return 0.0;
    const double complex quark = sd_reduced_coupling(h, pair->first);
    const double complex top = sd_reduced_coupling(h, SD_TOP);
    const double m_top = h->model->mass[SD_TOP];
    const double strength =
        creal(quark) * creal(top) * sd_top_induced_even(h->mass, m_quark, m_top) +
        cimag(quark) * cimag(top) * sd_top_induced_odd(h->mass, m_quark, m_top);
    const double velocity_squared =
        1 - sd_sq(2 * sd_hadronised_mass(h, pair->first, pair->legs[0].mass) / h->mass);
    return h->mass / (8 * SD_PI) * sd_sq(m_quark / h->v * h->at_mass.a * velocity_squared) *
           strength;
}

static double on_shell_width(const sd_higgs *h, const fermion_pair *pair)
{
    const double tree =
        sd_width_s_ff(h->mass, sd_hadronised_mass(h, pair->first, pair->legs[0].mass),
                      sd_hadronised_mass(h, pair->second, pair->legs[1].mass), pair->c);
    if (!pair->has_qcd || tree == 0)
        return tree;
    const double factor = 1 + qcd_correction(h, pair, h->mass);
    if (factor <= 0)
        sd_warn(
            h->parent->report,
            "the fixed-order QCD factor of Higgs boson %d to quark %d is negative, and the mode "
            "is left out: scheme best resums its logarithm",
            sd_pdg_of(h->parent->state), sd_particles[pair->first].pdg);
    /* The square of the top loop is part of the decay to gluons, so the rest may be negative. */
    return sd_max(tree * factor + top_induced(h, pair), 0.0);
}

/* Two line shapes add up to one of twice the width. */
static sd_weak_fermion top_line(const sd_higgs *h, const fermion_pair *pair)
{
    const double *mass = h->model->mass;
    const double g = h->rules->measured_inputs ? 2 * mass[SD_W] / h->v : h->parent->parameters->g;
    const double rate =
        (pair->second == SD_TOP ? 2 : 1) *
        sd_width_f_fv(mass[SD_TOP], mass[SD_BOTTOM], mass[SD_W], (sd_chiral){.left = g / SD_SQRT2});
    return (sd_weak_fermion){
        {mass[SD_TOP], rate, h->rules->line_shapes ? rate : 0.0}, mass[SD_BOTTOM], mass[SD_W]};
}

/* The share of the line shape that lies within reach. */
static double open_share(double gap, double width)
{
    return 0.5 + atan2(2 * gap, width) / SD_PI;
}

/* A virtual W or H+ leads to t b W as well. An H+ that the file leaves out is decoupled. */
static double boson_exchange_factor(const sd_higgs *h, const fermion_pair *pair)
{
    const double *mass = h->model->mass;
    const double share = sd_smooth_step((threshold_of(pair) - h->mass) / resonance_reach);
    if (pair->second != SD_TOP || !h->rules->line_shapes || share == 0)
        return 1.0;
    const sd_top_pair decay = {
        .m = h->mass,
        .m_top = mass[SD_TOP],
        .m_w = mass[SD_W],
        .m_charged = h->model->present[SD_CHARGED_HIGGS] ? mass[SD_CHARGED_HIGGS] : 1e3 * h->mass,
        .top = sd_reduced_coupling(h, SD_TOP),
        .vector = h->reduced_vector,
    };
    return 1 + share * (sd_top_pair_diagram_factor(&decay) - 1);
}

/* The QCD correction is that of real tops, and applies as far as they can be real. */
static double off_shell_width(const sd_higgs *h, const fermion_pair *pair, double *uncertainty)
{
    const sd_weak_fermion top = top_line(h, pair);
    const double tree = sd_off_shell_s_ff(h->mass, top, pair->legs[1].mass, pair->c) *
                        boson_exchange_factor(h, pair);
    const double threshold = threshold_of(pair), gap = h->mass - threshold;
    const double share = open_share(gap, top.line.rate);
    sd_warn_at_sharp_threshold(h, threshold, top.line);
    *uncertainty = hypot(*uncertainty, (1 - share) * SD_MISSING_OFF_SHELL_TOP);
    if (!pair->has_qcd || tree == 0)
        return tree;
    const double m = threshold + hypot(gap, top.line.rate / 2);
    return tree * sd_max(1 + share * qcd_correction(h, pair, m), 0.0);
}

static bool is_off_shell(const sd_higgs *h, const fermion_pair *pair)
{
    if (pair->first != SD_TOP || !sd_has_off_shell_modes(h))
        return false;
    return h->rules->line_shapes || !sd_is_open(h->mass, pair->legs[0].mass, pair->legs[1].mass);
}

static void add_pair(const sd_higgs *h, sd_particle first, sd_particle second, double qcd_error)
{
    const fermion_pair pair = pair_of(h, first, second);
    if (sd_chiral_abs2(pair.c) == 0)
        return;
    double uncertainty = sd_fermion_pair_uncertainty(h, second, qcd_error, threshold_of(&pair));
    double width =
        is_off_shell(h, &pair) ? off_shell_width(h, &pair, &uncertainty) : on_shell_width(h, &pair);
    if (sd_is_quark(first))
        width *= COLOURS * sd_parton_share(h);
    sd_add_higgs_line(h, sd_state_of(first), sd_anti(sd_state_of(second)), width, uncertainty);
}

void sd_add_neutral_higgs_to_fermions(const sd_higgs *h)
{
    const double qcd_error = sd_quark_scale_uncertainty(h);
    for (sd_particle fermion = SD_DOWN; fermion < SD_NEUTRINO; fermion++)
        add_pair(h, fermion, fermion, qcd_error);
}

void sd_add_charged_higgs_to_fermions(const sd_higgs *h)
{
    const double qcd_error = sd_quark_scale_uncertainty(h);
    for (int i = 0; i < SD_GENERATIONS; i++) {
        add_pair(h, SD_NEUTRINO + i, SD_LEPTON + i, qcd_error);
        for (int j = 0; j < SD_GENERATIONS; j++)
            add_pair(h, SD_UP + i, SD_DOWN + j, qcd_error);
    }
}
