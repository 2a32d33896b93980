#include "uncertainty/orders.h"

#include "decays/higgs/uncertainty.h"

#include <stdlib.h>

/* Confinement leaves the energy of a coloured daughter open by this much, in GeV. */
static const double confinement = 0.25;

/* By their number, from one pion or kaon, whose decay constant is measured, to the mesons whose
 * spectral functions are models. */
static const double one_meson = 0.02, two_mesons = 0.10, other_mesons = 0.30;

/* A channel in terms of particles. */
typedef struct {
    sd_particle parent, daughters[SD_MAX_DAUGHTERS];
    int count; /* without the mesons */
    int mesons, first_meson;
    double mass;
    double heaviest; /* daughter's mass */
    double release;  /* the kinetic energy, if the mesons are massless; not below 0 */
} mode;

static mode mode_of(const sd_model *model, const sd_decay *decay, const sd_channel *channel)
{
    mode m = {.parent = sd_particle_from_pdg(decay->pdg), .mass = decay->mass};
    double threshold = 0.0;
    for (int i = 0; i < sd_daughter_count(channel); i++) {
        const sd_particle p = sd_particle_from_pdg(channel->daughters[i]);
        if (p == SD_NO_PARTICLE) {
            m.first_meson = m.mesons++ == 0 ? abs(channel->daughters[i]) : m.first_meson;
            continue;
        }
        m.daughters[m.count++] = p;
        m.heaviest = fmax(m.heaviest, model->mass[p]);
        threshold += model->mass[p];
    }
    m.release = fmax(m.mass - threshold, 0.0);
    return m;
}

static bool has_daughter(const mode *m, sd_particle p)
{
    for (int i = 0; i < m->count; i++)
        if (m->daughters[i] == p)
            return true;
    return false;
}

/* ln(heavy^2/light^2) if that is large, and 0 for the opposite hierarchy. */
static double large_logarithm(double heavy, double light)
{
    return 2 * log(hypot(heavy, light) / light);
}

static double lightest_squark(const sd_model *model)
{
    double lightest = INFINITY;
    for (sd_particle p = SD_SDOWN; p < SD_SLEPTON; p++)
        if (model->present[p])
            lightest = fmin(lightest, model->mass[p]);
    return lightest < INFINITY ? lightest : 0.0;
}

/* Sudakov's double logarithm for a doublet that recoils against the heaviest daughter, and the
 * single one by which heavy squarks make a gaugino's coupling differ from the gauge coupling. */
static double electroweak_logarithms(const sd_model *model, const mode *m)
{
    const double m_w = model->mass[SD_W], loop = sd_sq(model->parameters.g / (4 * SD_PI));
    const double twice_recoil = fmax(m->mass - m->heaviest, 0.0) * (1 + m->heaviest / m->mass);
    const double sudakov = 0.75 * sd_sq(large_logarithm(twice_recoil, m_w));
    const double squarks = 3 * large_logarithm(lightest_squark(model), fmax(m->mass, m_w));
    return loop * hypot(sudakov, sd_is_sparticle(m->parent) ? squarks : 0.0);
}

static double casimir_of(sd_particle p)
{
    const int colours = sd_particles[p].colours;
    return colours == 8 ? 3.0 : colours == 3 ? 4.0 / 3 : 0.0;
}

static double casimir_sum(const mode *m)
{
    double sum = casimir_of(m->parent);
    for (int i = 0; i < m->count; i++)
        sum += casimir_of(m->daughters[i]);
    return sum;
}

/* Whether colour flows through a sparticle, and not only into a pair of quarks. */
static bool has_coloured_sparticle(const mode *m)
{
    bool found = casimir_of(m->parent) > 0;
    for (int i = 0; i < m->count; i++)
        found = found || (sd_is_sparticle(m->daughters[i]) && casimir_of(m->daughters[i]) > 0);
    return found;
}

/* A width goes as the energy release to about this power. */
static double threshold_power(const mode *m)
{
    return m->count == 2 ? 2.0 : 2.0 * m->count - 1;
}

/* The shift of a threshold by confinement; at most 1. */
static double hadronisation(const mode *m)
{
    const double shift = threshold_power(m) * confinement;
    return shift / hypot(shift, m->release);
}

/* A quark pair in a colour singlet has the factor 1 + a. The next term is 5.2 a^2 for the tau's
 * hadronic width, and the masses of c and b are uncertain by confinement. */
static double singlet_pair(const sd_qcd *qcd, const mode *m)
{
    const double a = sd_alpha_s(qcd, m->release) / SD_PI;
    const bool heavy = has_daughter(m, SD_CHARM) || has_daughter(m, SD_BOTTOM);
    const bool massive = has_daughter(m, SD_TOP);
    return hypot(massive ? casimir_sum(m) * a : 5.2 * a * a,
                 heavy || massive ? hadronisation(m) : sd_sq(hadronisation(m)) / 2);
}

/* Each coloured leg adds its Casimir times alpha_s/pi. A gluino that decays through virtual squarks
 * also has the logarithm of their mass. */
static double first_order(const sd_model *model, const sd_qcd *qcd, const mode *m)
{
    const double a = sd_alpha_s(qcd, sqrt(m->mass * m->release)) / SD_PI;
    const bool through_squarks = m->parent == SD_GLUINO && !has_daughter(m, SD_GRAVITINO);
    const double logarithm = through_squarks ? large_logarithm(lightest_squark(model), m->mass) : 0;
    return casimir_sum(m) * a * hypot(1.0, logarithm / 4);
}

static double strong_order(const sd_model *model, const sd_qcd *qcd, const mode *m, double noted)
{
    if (casimir_sum(m) == 0.0)
        return noted;
    if (!has_coloured_sparticle(m))
        return singlet_pair(qcd, m);
    return hypot(noted > 0 ? noted : first_order(model, qcd, m), hadronisation(m));
}

static double meson_model(const mode *m)
{
    if (m->mesons == 0)
        return 0.0;
    if (sd_is_higgs(m->parent))
        return SD_MISSING_HADRONIC;
    const bool measured = m->first_meson == 111 || m->first_meson == 211 || m->first_meson == 321;
    return !measured || m->mesons > 2 ? other_mesons : m->mesons == 2 ? two_mesons : one_meson;
}

/* The loop of a radiative decay, and those in the Higgs potential, lack their next order. */
static bool rests_on_a_loop(const mode *m)
{
    if (sd_is_higgs(m->parent))
        return m->count == 2 && sd_is_higgs(m->daughters[0]) && sd_is_higgs(m->daughters[1]);
    return (has_daughter(m, SD_PHOTON) || has_daughter(m, SD_GLUON)) && m->parent != SD_GRAVITINO &&
           !has_daughter(m, SD_GRAVITINO);
}

static bool has_squark(const mode *m)
{
    for (int i = 0; i < m->count; i++)
        if (sd_is_squark(m->daughters[i]))
            return true;
    return false;
}

/* The A term of two squarks and a Higgs boson runs by 12 y^2/(4 pi)^2 in an e-fold, and the width
 * by as much in half of one. */
static double yukawa_loops(const sd_parameters *p, const mode *m)
{
    const bool has_higgs =
        sd_is_higgs(m->parent) || sd_is_higgs(m->daughters[0]) || sd_is_higgs(m->daughters[1]);
    if (m->count != 2 || !has_higgs || !has_squark(m))
        return 0.0;
    return 12 * (sd_sq(p->yukawa[SD_UP_TYPE][2]) + sd_sq(p->yukawa[SD_DOWN_TYPE][2])) /
           sd_sq(4 * SD_PI);
}

static double own_order(const sd_model *model, const sd_qcd *qcd, const mode *m, double noted)
{
    const double loop =
        rests_on_a_loop(m) ? 2 * SD_NEXT_ORDER : yukawa_loops(&model->parameters, m);
    return hypot(strong_order(model, qcd, m, noted), hypot(meson_model(m), loop));
}

/* One code for the particles whose loops are alike: the light quarks, the light leptons, the
 * partners of each with one handedness, and W and Z. The tau is light if it is one of a pair. */
static int representative(int pdg, bool many_body)
{
    const int family = abs(pdg) / 1000000 * 1000000, code = abs(pdg) - family;
    if (code <= 4)
        return family + 1;
    if (code >= 11 && code <= (many_body && family == 0 ? 16 : 14))
        return family + 11;
    return abs(pdg) == 23 ? 24 : abs(pdg);
}

static void insert_sorted(int kind[SD_MAX_DAUGHTERS], int code)
{
    int place = SD_MAX_DAUGHTERS - 1;
    for (; place > 0 && kind[place - 1] < code; place--)
        kind[place] = kind[place - 1];
    kind[place] = code;
}

static void find_kinds(const sd_channel *channel, sd_missing_order orders[SD_ORDERS])
{
    const int count = sd_daughter_count(channel);
    for (int i = 0; i < count; i++) {
        const sd_particle p = sd_particle_from_pdg(channel->daughters[i]);
        const int code = representative(channel->daughters[i], count > 2);
        insert_sorted(orders[SD_OWN_ORDER].kind, code);
        if (p != SD_NO_PARTICLE && !sd_is_matter(p))
            insert_sorted(orders[SD_ELECTROWEAK_ORDER].kind, code);
    }
}

void sd_find_missing_orders(const sd_model *model, const sd_qcd *qcd, const sd_decay *decay,
                            const sd_channel *channel, double noted,
                            sd_missing_order orders[SD_ORDERS])
{
    const mode m = mode_of(model, decay, channel);
    const bool complete = noted > 0 && !sd_is_sparticle(m.parent) && !has_squark(&m);
    orders[SD_ELECTROWEAK_ORDER] = (sd_missing_order){
        .size = hypot(complete ? 0.0 : SD_ELECTROWEAK_LOOP, electroweak_logarithms(model, &m))};
    orders[SD_OWN_ORDER] =
        (sd_missing_order){.size = complete ? noted : own_order(model, qcd, &m, noted)};
    find_kinds(channel, orders);
}
