#include "decays/scheme.h"

#include "decays/higgs/potential.h"
#include "decays/higgs/thresholds.h"
#include "model/running.h"
#include "model/unitary.h"

#include <string.h>

static const sd_scheme schemes[] = {
    {
        .name = "tree",
        .couplings = SD_COUPLINGS_OF_FILE,
        .modes_beyond_paper = true,
        .planck_mass = 2.435e18,
        .higgs = &sd_higgs_rules_tree,
    },
    {
        .name = "softsusy",
        .couplings = SD_FERMION_MASSES_AT_M_Z,
        .bottom_pole_mass = true,
        .light_quarks_at_m_z = true,
        .planck_mass = 2.4e18,
        .only_lightest_gravitino = true,
        .goldstino_limit = true,
        .higgs = &sd_higgs_rules_softsusy,
    },
    {
        .name = "best",
        .couplings = SD_COUPLINGS_AT_PARENT_MASS,
        .bottom_pole_mass = true,
        .fermi_couplings = true,
        .goldstone_equivalence = true,
        .line_shapes = true,
        .loop_modes = true,
        .hadrons = true,
        .susy_qcd = true,
        .modes_beyond_paper = true,
        .planck_mass = 2.435e18,
        .higgs = &sd_higgs_rules_best,
    },
};

const sd_scheme *sd_scheme_named(const char *name)
{
    for (int i = 0; i < SD_COUNT(schemes); i++)
        if (strcmp(schemes[i].name, name) == 0)
            return &schemes[i];
    return NULL;
}

const char *sd_scheme_name(const sd_scheme *scheme)
{
    return scheme->name;
}

/* y = m(M_Z) / vev(Q) */
static void use_masses_at_m_z(sd_parameters *p, double m_z)
{
    sd_parameters low = *p;
    sd_run_parameters(&low, m_z);
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        const double vevs = sd_vev_of(&low, type) / sd_vev_of(p, type);
        for (int i = 0; i < SD_GENERATIONS; i++)
            if (p->yukawa[type][i] > 0)
                sd_scale_yukawa(p, type, i, vevs * low.yukawa[type][i] / p->yukawa[type][i]);
    }
}

static void run_light_quarks(const sd_qcd *qcd, sd_model *model)
{
    static const sd_particle quarks[] = {[SD_QUARK_D] = SD_DOWN,
                                         [SD_QUARK_U] = SD_UP,
                                         [SD_QUARK_S] = SD_STRANGE,
                                         [SD_QUARK_C] = SD_CHARM};
    for (sd_quark q = SD_QUARK_D; q <= SD_QUARK_C; q++)
        model->mass[quarks[q]] = sd_running_mass(qcd, q, model->mass[SD_Z]);
}

/* g^2 = 4 sqrt2 G_F M_W^2 and g^2 + g'^2 = 4 sqrt2 G_F M_Z^2, so that weak decays at low energy
 * have their measured strength. */
static void use_fermi_couplings(sd_model *model)
{
    const double per_mass = sqrt(4 * SD_SQRT2 * model->sm.g_fermi);
    const double m_w = model->mass[SD_W], m_z = model->mass[SD_Z];
    if (m_z <= m_w)
        return;
    model->parameters.g_vector = per_mass * m_w;
    model->parameters.g_prime_vector = per_mass * sqrt((m_z - m_w) * (m_z + m_w));
}

static bool gravitino_is_lightest(const sd_model *model)
{
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++)
        if (model->present[p] && model->mass[p] < model->mass[SD_GRAVITINO])
            return false;
    return true;
}

static void warn_of_landau_pole(const sd_model *model, sd_report *report)
{
    double heaviest = 0.0;
    for (sd_particle p = 0; p < SD_GRAVITINO; p++)
        if (model->mass[p] > heaviest)
            heaviest = model->mass[p];
    sd_parameters up = model->parameters, down = up;
    if (!sd_run_parameters(&up, heaviest) || !sd_run_parameters(&down, model->mass[SD_Z]))
        sd_warn(report,
                "a coupling becomes strong between M_Z and %.3g GeV: its running stops there, and "
                "the widths that depend on it are unreliable",
                heaviest);
}

void sd_scheme_adjust_model(const sd_scheme *scheme, const sd_qcd *qcd, sd_model *model,
                            sd_report *report)
{
    if (scheme->loop_modes)
        sd_drop_flavour_noise(model);
    sd_restore_unitarity(model);
    if (scheme->higgs->threshold_corrections)
        sd_correct_derived_yukawas(model, qcd);
    if (scheme->couplings != SD_COUPLINGS_OF_FILE)
        warn_of_landau_pole(model, report);
    if (scheme->bottom_pole_mass)
        model->mass[SD_BOTTOM] = sd_bottom_pole_mass(qcd);
    if (scheme->light_quarks_at_m_z)
        run_light_quarks(qcd, model);
    if (scheme->couplings == SD_FERMION_MASSES_AT_M_Z)
        use_masses_at_m_z(&model->parameters, model->mass[SD_Z]);
    if (scheme->fermi_couplings)
        use_fermi_couplings(model);
    if (scheme->higgs->loop_potential)
        sd_align_higgs_mixing(model, report);
    if (scheme->only_lightest_gravitino && !gravitino_is_lightest(model))
        model->present[SD_GRAVITINO] = false;
    /* A fifth of all vertices have a Goldstone boson. */
    model->present[SD_GOLDSTONE_Z] = model->present[SD_GOLDSTONE_W] =
        scheme->goldstone_equivalence || scheme->loop_modes || model->present[SD_GRAVITINO];
}

sd_parameters sd_scheme_parameters(const sd_scheme *scheme, const sd_model *model, double mass)
{
    sd_parameters p = model->parameters;
    if (scheme->couplings == SD_COUPLINGS_AT_PARENT_MASS) {
        /* The supersymmetric equations do not hold below M_Z. The mixing matrices belong to the
         * file's vevs, which therefore stay. */
        sd_run_parameters(&p, fmax(mass, model->mass[SD_Z]));
        p.tan_beta = model->parameters.tan_beta;
        p.v = model->parameters.v;
    }
    if (scheme->higgs->loop_potential)
        sd_fit_higgs_potential(model, &p);
    return p;
}
