/* Block SMINPUTS, and the masses of the Standard Model's particles. */
#include "model/reader.h"

typedef struct {
    int entry;
    const char *meaning;
    double measured; /* Review of Particle Physics, 2024 */
    double low, high;
    sd_particle particle; /* Whose entry in MASS means the same, if any. */
} input;

static const input INVERSE_ALPHA = {1, "1/alpha(MZ)", 127.93, 100.0, 150.0, SD_NO_PARTICLE};
static const input G_FERMI = {2, "G_F", 1.1663788e-5, 0.8e-5, 1.6e-5, SD_NO_PARTICLE};
static const input ALPHA_S = {3, "alpha_s(MZ)", 0.118, 0.08, 0.14, SD_NO_PARTICLE};
static const input M_Z = {4, "the Z mass", 91.188, 70.0, 110.0, SD_Z};
/* MASS 5 is a pole mass in some files and m(m) in others. */
static const input M_BOTTOM = {5, "mb(mb)", 4.183, 2.5, 7.0, SD_NO_PARTICLE};
static const input M_TOP = {6, "the top mass", 172.57, 120.0, 250.0, SD_TOP};
static const input M_TAU = {7, "the tau mass", 1.77693, 1.0, 2.5, SD_TAU};
static const input M_ELECTRON = {11, "the electron mass", 0.51099895e-3, 0.0, 0.01, SD_LEPTON};
static const input M_MUON = {13, "the muon mass", 0.1056583755, 0.0, 0.2, SD_MUON};
static const input M_DOWN = {21, "the d mass", 4.70e-3, 0.0, 0.5, SD_NO_PARTICLE};
static const input M_UP = {22, "the u mass", 2.16e-3, 0.0, 0.5, SD_NO_PARTICLE};
static const input M_STRANGE = {23, "the s mass", 0.0935, 0.0, 0.7, SD_NO_PARTICLE};
static const input M_CHARM = {24, "mc(mc)", 1.273, 0.0, 2.0, SD_NO_PARTICLE};

#define MEASURED_W_MASS 80.369

/* The later entries, for the light fermions, are optional in the accord. */
enum { LAST_REQUIRED_ENTRY = 7 };

/* Matrix-element generators put 0 in MASS for what they treat as massless. */
static double listed_mass(const sd_model *model, sd_particle p)
{
    return p != SD_NO_PARTICLE && model->present[p] ? model->mass[p] : 0.0;
}

static double read_input(sd_reader *r, const sd_list *sminputs, const input *in)
{
    const double listed = listed_mass(r->model, in->particle);
    const bool required = in->entry <= LAST_REQUIRED_ENTRY;
    if (sminputs->given[in->entry]) {
        const double value = creal(sminputs->value[in->entry]);
        if (required && listed > 0.0 && fabs(listed - value) > 1e-3 * listed)
            sd_warn(r->report, "%s is %g GeV in SMINPUTS %d and %g GeV in MASS: the first is used",
                    in->meaning, value, in->entry, listed);
        return sd_within(&r->source, "SMINPUTS", in->entry, in->meaning, value, in->low, in->high);
    }
    if (listed > 0.0)
        return sd_within(&r->source, "MASS", sd_particles[in->particle].pdg, in->meaning, listed,
                         in->low, in->high);
    if (required)
        sd_warn(r->report, "SMINPUTS %d is missing: %s is taken as %g", in->entry, in->meaning,
                in->measured);
    return in->measured;
}

static double read_w_mass(sd_reader *r, double m_z)
{
    const double listed = listed_mass(r->model, SD_W);
    if (listed > 0.0)
        return sd_within(&r->source, "MASS", 24, "the W mass", listed, 0.7 * m_z, 0.97 * m_z);
    const double m_w = MEASURED_W_MASS * m_z / M_Z.measured;
    sd_warn(r->report, "MASS 24 is missing: the W mass is taken as %.5g GeV", m_w);
    return m_w;
}

static double read_bottom_mass(sd_reader *r)
{
    const double listed = listed_mass(r->model, SD_BOTTOM);
    if (listed == 0.0)
        return r->model->sm.m_bottom;
    return sd_within(&r->source, "MASS", 5, "the b mass", listed, M_BOTTOM.low, M_BOTTOM.high);
}

void sd_read_standard_model(sd_reader *r)
{
    sd_list sminputs;
    sd_read_list(&r->source, "SMINPUTS", &sminputs);
    sd_standard_model *sm = &r->model->sm;
    double *mass = r->model->mass;
    sm->alpha = 1.0 / read_input(r, &sminputs, &INVERSE_ALPHA);
    sm->g_fermi = read_input(r, &sminputs, &G_FERMI);
    sm->alpha_s = read_input(r, &sminputs, &ALPHA_S);
    mass[SD_GOLDSTONE_Z] = mass[SD_Z] = read_input(r, &sminputs, &M_Z);
    mass[SD_GOLDSTONE_W] = mass[SD_W] = read_w_mass(r, mass[SD_Z]);
    mass[SD_GLUON] = mass[SD_PHOTON] = 0.0;

    sm->m_bottom = read_input(r, &sminputs, &M_BOTTOM);
    mass[SD_BOTTOM] = read_bottom_mass(r);
    mass[SD_TOP] = sm->m_top = read_input(r, &sminputs, &M_TOP);
    mass[SD_CHARM] = sm->m_charm = read_input(r, &sminputs, &M_CHARM);
    mass[SD_STRANGE] = sm->m_strange = read_input(r, &sminputs, &M_STRANGE);
    mass[SD_UP] = sm->m_up = read_input(r, &sminputs, &M_UP);
    mass[SD_DOWN] = sm->m_down = read_input(r, &sminputs, &M_DOWN);

    mass[SD_TAU] = read_input(r, &sminputs, &M_TAU);
    mass[SD_MUON] = read_input(r, &sminputs, &M_MUON);
    mass[SD_LEPTON] = read_input(r, &sminputs, &M_ELECTRON);
    for (int g = 0; g < SD_GENERATIONS; g++)
        mass[SD_NEUTRINO + g] = 0.0;

    for (sd_particle p = 0; p < SD_SDOWN; p++)
        r->model->present[p] |= !sd_is_higgs(p);
}

static bool are_same_inputs(const sd_qcd_inputs *a, const sd_qcd_inputs *b)
{
    for (sd_quark q = SD_QUARK_D; q < SD_QUARKS; q++)
        if (a->mass[q] != b->mass[q])
            return false;
    return a->m_z == b->m_z && a->alpha_s == b->alpha_s;
}

void sd_qcd_of_model(sd_qcd *qcd, const sd_model *model)
{
    const sd_standard_model *sm = &model->sm;
    const sd_qcd_inputs inputs = {
        .m_z = model->mass[SD_Z],
        .alpha_s = sm->alpha_s,
        .mass = {sm->m_down, sm->m_up, sm->m_strange, sm->m_charm, sm->m_bottom, sm->m_top}};
    if (are_same_inputs(&inputs, &model->prepared_qcd.inputs))
        *qcd = model->prepared_qcd;
    else
        sd_qcd_init(qcd, &inputs);
}
