#include "decays/higgs/boson.h"

#include "decays/higgs/hadrons.h"
#include "decays/higgs/yukawa.h"
#include "model/running.h"
#include "qcd/higgs_quarks.h"

/* The values of SOFTSUSY. */
static const double paper_charm_mass = 1.40, paper_strange_mass = 0.19;

sd_vector_couplings sd_vector_couplings_of(const sd_parameters *p)
{
    return p->g_vector > 0 ? (sd_vector_couplings){p->g_vector, p->g_prime_vector}
                           : (sd_vector_couplings){p->g, p->g_prime};
}

static double sin2_theta_of(sd_vector_couplings c)
{
    return sd_sq(c.g_prime) / (sd_sq(c.g) + sd_sq(c.g_prime));
}

static void take_gauge_couplings(sd_higgs *h, const sd_parameters *p)
{
    const sd_vector_couplings c = sd_vector_couplings_of(p);
    h->alpha = sd_sq(c.g) * sin2_theta_of(c) / (4 * SD_PI);
    h->alpha_s = sd_sq(p->g_s) / (4 * SD_PI);
}

/* One loop, with five quarks and three leptons. */
static double standard_model_alpha(const sd_model *model, double scale)
{
    const double slope = 2 / (3 * SD_PI) * (20.0 / 3);
    return 1 / (1 / model->sm.alpha - slope * log(fmax(scale, 1.0) / model->mass[SD_Z]));
}

/* The paper runs the Standard Model up to the mass of h, and the MSSM down to the others'. */
static void run_gauge_couplings(sd_higgs *h, sd_particle boson)
{
    if (boson == SD_HIGGS || h->mass < h->model->mass[SD_Z]) {
        h->alpha = standard_model_alpha(h->model, h->mass);
    } else {
        sd_parameters p = h->model->parameters;
        sd_run_parameters(&p, h->mass);
        take_gauge_couplings(h, &p);
    }
}

static void choose_gauge_couplings(sd_higgs *h, sd_particle boson)
{
    h->sin2_theta = sin2_theta_of(sd_vector_couplings_of(h->parent->parameters));
    h->alpha = SD_ALPHA_THOMSON;
    h->alpha_s = SD_PI * h->at_mass.a;
    if (h->rules->gauge == SD_GAUGE_OF_FILE)
        take_gauge_couplings(h, h->parent->parameters);
    else if (h->rules->gauge == SD_GAUGE_AT_HIGGS_MASS && boson != SD_CHARGED_HIGGS)
        run_gauge_couplings(h, boson);
}

static double reduced_vector_coupling(const sd_parent *parent)
{
    const sd_state w = sd_state_of(SD_W);
    const double g = sd_vector_couplings_of(parent->parameters).g;
    const double vertex =
        creal(sd_vertex_between(parent->vertices, parent->state, w, sd_anti(w)).g);
    return vertex == 0 ? 0.0 : vertex / (sd_sq(g) * parent->parameters->v / 2);
}

sd_higgs sd_higgs_of(sd_parent *parent, sd_particle boson)
{
    const sd_higgs_rules *rules = parent->settings->scheme->higgs;
    sd_higgs h = {
        .parent = parent,
        .model = parent->model,
        .rules = rules,
        .qcd = parent->settings->qcd ? rules->qcd : SD_WITHOUT_QCD,
        .mass = parent->mass,
        .v = rules->measured_inputs ? 1 / sqrt(SD_SQRT2 * parent->model->sm.g_fermi)
                                    : parent->parameters->v,
        .flavours = sd_active_flavours(parent->qcd, parent->mass) == 6 ? 6 : 5,
        .reduced_vector = reduced_vector_coupling(parent),
    };
    h.at_mass = sd_qcd_at(parent->qcd, h.flavours, h.mass);
    if (h.qcd == SD_QCD_RESUMMED) {
        const sd_qcd_series series = sd_massless_quark_series(h.flavours);
        h.beyond_nlo = sd_series_value(&series, h.at_mass.a) - 1 - series.c[1] * h.at_mass.a;
    }
    choose_gauge_couplings(&h, boson);
    sd_reduce_yukawa_couplings(&h, boson);
    return h;
}

static double running_mass(const sd_higgs *h, sd_particle fermion)
{
    return sd_is_quark(fermion)
               ? h->parent->qcd->invariant_mass[sd_quark_of(fermion)] * h->at_mass.mass_factor
               : h->model->mass[fermion];
}

/* A lepton runs by one loop of QED. */
static double mass_at_m_z(const sd_higgs *h, sd_particle fermion)
{
    const double m_z = h->model->mass[SD_Z], pole = h->model->mass[fermion];
    if (sd_is_quark(fermion))
        return sd_running_mass(h->parent->qcd, sd_quark_of(fermion), m_z);
    return pole > 0 ? pole * (1 - SD_ALPHA_THOMSON / SD_PI * (1 + 1.5 * log(m_z / pole))) : 0.0;
}

/* The charm's series does not converge beyond one loop. The model holds the b's and the top's. */
static double pole_mass(const sd_higgs *h, sd_particle fermion)
{
    if (fermion == SD_CHARM)
        return sd_pole_mass(h->parent->qcd, SD_QUARK_C, 1);
    return sd_generation_of(fermion) == 2 ? h->model->mass[fermion] : running_mass(h, fermion);
}

static double mass_of_yukawa(const sd_higgs *h, sd_particle fermion)
{
    const sd_parameters *p = h->parent->parameters;
    const sd_matter_type type = sd_type_of(fermion);
    return p->yukawa[type][sd_generation_of(fermion)] * sd_vev_of(p, type);
}

double sd_fermion_mass(const sd_higgs *h, sd_particle fermion, sd_mass_choice choice)
{
    switch (choice) {
    case SD_MASS_OF_YUKAWA:
        return mass_of_yukawa(h, fermion);
    case SD_MASS_AT_M_Z:
        return sd_generation_of(fermion) == 2 ? mass_of_yukawa(h, fermion)
                                              : mass_at_m_z(h, fermion);
    case SD_MASS_OF_PAPER:
        return fermion == SD_CHARM     ? paper_charm_mass
               : fermion == SD_STRANGE ? paper_strange_mass
                                       : h->model->mass[fermion];
    case SD_MASS_POLE:
        return pole_mass(h, fermion);
    case SD_MASS_RUNNING:
        return running_mass(h, fermion);
    default:
        return h->model->mass[fermion];
    }
}

void sd_add_higgs_line(const sd_higgs *h, sd_state a, sd_state b, double width, double uncertainty)
{
    if (h->parent->settings->notes)
        sd_note_uncertainty(h->parent, a, b, uncertainty);
    if (width != 0)
        sd_add_channel(h->parent, (sd_state[]){a, b}, 2, width);
}

void sd_warn_at_sharp_threshold(const sd_higgs *h, double threshold, sd_unstable daughter)
{
    if (!h->rules->line_shapes && h->mass <= threshold && h->mass > threshold - daughter.rate / 2)
        sd_warn(h->parent->report,
                "Higgs boson %d is just below a threshold at %.4g GeV, where an off-shell mode "
                "is far too large without the daughter's width: scheme best has that width",
                sd_pdg_of(h->parent->state), threshold);
}

void sd_add_higgs_to_standard_model(sd_parent *parent)
{
    const sd_particle boson = sd_particle_of(parent->state);
    if (!(parent->mass > 0))
        return;
    const sd_higgs h = sd_higgs_of(parent, boson);
    sd_warn_of_hadronic_effects(&h);
    sd_add_higgs_to_scalar_and_vector(&h);
    if (boson == SD_CHARGED_HIGGS) {
        sd_add_charged_higgs_to_fermions(&h);
        return;
    }
    sd_add_neutral_higgs_to_fermions(&h);
    sd_add_higgs_to_vector_pairs(&h);
    sd_add_higgs_loop_modes(&h);
}
