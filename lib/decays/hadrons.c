/* A neutralino or chargino to a slightly lighter one and hadrons. At so small a gap every exchange
 * is a contact between the inos' current and a current of light quarks. */
#include "decays/hadrons.h"

#include "decays/propagators.h"
#include "qcd/higgs_mesons.h"
#include "table/names.h"

/* Hadrons give way to quarks between these gaps, in GeV. */
static const double handover_start = 1.2, handover_end = 2.0;

/* The measured values, which belong with the decay constants, whatever the file's CKM matrix. */
#define V_UD 0.9737
#define V_US 0.2243

#define HALF_ROOT (1 / SD_SQRT2)

typedef struct {
    sd_hadrons hadrons;
    double flavour[3]; /* the amplitudes of uubar, ddbar and ssbar, or that of udbar */
    double share;      /* of this final state among those of the hadrons */
    int codes[SD_MOST_HADRONS];
} final_state;

/* Isospin gives the shares, but for those of four pions, which are the tau's. */
static const final_state positive[] = {
    {SD_CHARGED_PION, {V_UD}, 1.0, {211}},
    {SD_CHARGED_KAON, {V_US}, 1.0, {321}},
    {SD_TWO_PIONS, {V_UD}, 1.0, {211, 111}},
    {SD_KAON_PION, {V_US}, 1.0 / 3, {321, 111}},
    {SD_KAON_PION, {V_US}, 2.0 / 3, {311, 211}},
    {SD_THREE_PIONS, {V_UD}, 0.5, {211, 211, -211}},
    {SD_THREE_PIONS, {V_UD}, 0.5, {211, 111, 111}},
    {SD_FOUR_PIONS, {V_UD}, 0.81, {211, 211, -211, 111}},
    {SD_FOUR_PIONS, {V_UD}, 0.19, {211, 111, 111, 111}},
};

/* The eta and eta' mix by 39.3 degrees, with f_q = 1.07 f_pi and f_s = 1.34 f_pi (Feldmann, Kroll
 * and Stech, hep-ph/9802409). The eta' and phi are listed by their main decays. */
static const final_state neutral[] = {
    {SD_NEUTRAL_PION, {HALF_ROOT, -HALF_ROOT}, 1.0, {111}},
    {SD_ETA, {0.585, 0.585, -0.849}, 1.0, {221}},
    {SD_OMEGA, {HALF_ROOT, HALF_ROOT}, 1.0, {223}},
    {SD_TWO_PIONS, {HALF_ROOT, -HALF_ROOT}, 1.0, {211, -211}},
    {SD_PHI, {0, 0, 1}, 0.59, {321, -321}},
    {SD_PHI, {0, 0, 1}, 0.41, {130, 310}},
    {SD_THREE_PIONS, {HALF_ROOT, -HALF_ROOT}, 1.0, {211, -211, 111}},
    {SD_ETA_PRIME, {0.479, 0.479, 1.037}, 2.0 / 3, {221, 211, -211}},
    {SD_ETA_PRIME, {0.479, 0.479, 1.037}, 1.0 / 3, {221, 111, 111}},
    {SD_FOUR_PIONS, {HALF_ROOT, -HALF_ROOT}, 0.38, {211, 211, -211, -211}},
    {SD_FOUR_PIONS, {HALF_ROOT, -HALF_ROOT}, 0.62, {211, -211, 111, 111}},
};

_Static_assert(SD_COUNT(neutral) <= SD_MOST_HADRON_MODES, "the longer list fits");

/* The couplings of the current s -> a to the quarks' vector and axial currents. */
typedef struct {
    sd_chiral vector, axial;
} contact;

static void add_scaled(sd_chiral *sum, double complex factor, sd_chiral c)
{
    sum->left += factor * c.left;
    sum->right += factor * c.right;
}

static void add_currents(contact *sum, double factor, sd_chiral inos, sd_chiral quarks)
{
    add_scaled(&sum->vector, factor * (quarks.right + quarks.left) / 2, inos);
    add_scaled(&sum->axial, factor * (quarks.right - quarks.left) / 2, inos);
}

/* s -> first squark, then squark -> a second, after a Fierz transformation. The terms in which
 * the quarks have opposite chiralities, which go as their masses, are no currents and left out. */
static void add_squark(contact *sum, const sd_parent *parent, const sd_vertex *v, sd_state s,
                       sd_state a, sd_state second)
{
    const sd_chiral decay = sd_vertex_between(parent->propagators->vertices, v->b, second, a).c;
    const double m = sd_mass_of(parent->model, s), m_a = sd_mass_of(parent->model, a);
    /* The virtuality is m m_a, give or take `spread`. */
    const double distance = sd_sq(sd_mass_of(parent->model, v->b)) - m * m_a;
    const double spread = m * (m - m_a);
    const double factor = -0.5 * distance / (sd_sq(distance) + sd_sq(spread));
    /* If the antiquark comes first, the quarks' current is read backwards. */
    const bool reversed = v->a & 1;
    const sd_chiral left = {v->c.left * decay.right, 0}, right = {0, v->c.right * decay.left};
    add_currents(sum, factor, left, reversed ? (sd_chiral){-1, 0} : (sd_chiral){0, 1});
    add_currents(sum, factor, right, reversed ? (sd_chiral){0, -1} : (sd_chiral){1, 0});
}

static contact contact_of(const sd_parent *parent, sd_state s, sd_state a, sd_particle quark,
                          sd_particle antiquark)
{
    const sd_state q = sd_state_of(quark), qbar = sd_anti(sd_state_of(antiquark));
    const sd_vertex_list list = sd_vertices_of(parent->vertices, s);
    contact sum = {0};
    for (const sd_vertex *v = list.at; v < list.at + list.count; v++) {
        const sd_particle boson = sd_particle_of(v->b);
        if (v->a == a && (boson == SD_W || boson == SD_Z))
            add_currents(&sum, -1 / sd_sq(parent->model->mass[boson]), v->c,
                         sd_vertex_between(parent->propagators->vertices, v->b, q, qbar).c);
        else if (v->a == q || v->a == qbar)
            add_squark(&sum, parent, v, s, a, v->a == q ? qbar : q);
    }
    return sum;
}

static sd_hadron_mode mode_of(const final_state *f, const contact flavours[3], double norm,
                              bool conjugate)
{
    sd_hadron_mode mode = {.hadrons = f->hadrons};
    for (int i = 0; i < SD_MOST_HADRONS; i++)
        mode.codes[i] = conjugate ? sd_antiparticle(f->codes[i]) : f->codes[i];
    for (int i = 0; i < 3; i++)
        add_scaled(&mode.coupling, norm * sqrt(f->share) * f->flavour[i],
                   sd_is_axial(f->hadrons) ? flavours[i].axial : flavours[i].vector);
    return mode;
}

int sd_list_hadron_modes(const sd_parent *parent, sd_state s, sd_state a,
                         sd_hadron_mode modes[SD_MOST_HADRON_MODES])
{
    const int charge = (sd_thrice_charge_of(s) - sd_thrice_charge_of(a)) / 3;
    const double v_ud = cabs(parent->parameters->ckm[0][0]);
    contact flavours[3] = {0};
    if (charge == 0) {
        const sd_particle quarks[3] = {SD_UP, SD_DOWN, SD_STRANGE};
        for (int i = 0; i < 3; i++)
            flavours[i] = contact_of(parent, s, a, quarks[i], quarks[i]);
        for (int i = 0; i < SD_COUNT(neutral); i++)
            modes[i] = mode_of(&neutral[i], flavours, 1.0, false);
        return SD_COUNT(neutral);
    }
    if (charge * charge != 1 || v_ud == 0.0)
        return 0;
    flavours[0] = charge > 0 ? contact_of(parent, s, a, SD_UP, SD_DOWN)
                             : contact_of(parent, s, a, SD_DOWN, SD_UP);
    for (int i = 0; i < SD_COUNT(positive); i++)
        modes[i] = mode_of(&positive[i], flavours, 1 / v_ud, charge < 0);
    return SD_COUNT(positive);
}

double sd_lightest_meson(sd_state quark)
{
    const sd_particle p = sd_particle_of(quark);
    return p == SD_BOTTOM    ? SD_B_MESON_MASS
           : p == SD_CHARM   ? SD_D_MESON_MASS
           : p == SD_STRANGE ? SD_KAON_MASS
                             : SD_PION_MASS;
}

static bool is_electroweakino(sd_state s)
{
    return sd_is_electroweakino(sd_particle_of(s));
}

/* The mass that this quark adds to the lightest hadrons that can hold it. */
static double heavy_flavour_threshold(sd_state quark)
{
    const sd_particle p = sd_particle_of(quark);
    return p == SD_CHARM || p == SD_BOTTOM ? sd_lightest_meson(quark) : 0.0;
}

static double share_above(double threshold, double gap)
{
    return sd_smooth_step((gap - threshold) / (handover_end - handover_start));
}

/* The margin holds a pion, or the strange quark of a D_s. */
double sd_share_beyond_mesons(const sd_parent *parent, double excess)
{
    return parent->settings->scheme->hadrons ? share_above(SD_PION_MASS, excess) : 1.0;
}

double sd_partonic_share(const sd_parent *parent, sd_state sparticle, sd_state quark,
                         sd_state antiquark)
{
    if (!parent->settings->scheme->hadrons)
        return 1.0;
    const double gap = parent->mass - sd_mass_of(parent->model, sparticle);
    const double heavy = heavy_flavour_threshold(quark) + heavy_flavour_threshold(antiquark);
    if (heavy > 0)
        return sd_share_beyond_mesons(parent, gap - heavy);
    return is_electroweakino(parent->state) && is_electroweakino(sparticle)
               ? share_above(handover_start, gap)
               : 1.0;
}

static void add_modes_to(sd_parent *parent, sd_state ino)
{
    const double m = parent->mass, m_ino = sd_mass_of(parent->model, ino);
    const double share = 1 - share_above(handover_start, m - m_ino);
    const double cut = parent->settings->min_br * parent->width;
    sd_hadron_mode modes[SD_MOST_HADRON_MODES];
    const int count = sd_list_hadron_modes(parent, parent->state, ino, modes);
    for (const sd_hadron_mode *mode = modes; mode < modes + count; mode++)
        if ((parent->settings->three_body || !mode->codes[1]) &&
            sd_hadron_width_bound(m - m_ino, mode->coupling) >= cut)
            sd_add_hadronic_channel(
                parent, &ino, 1, mode->codes,
                share * sd_width_to_hadrons(m, m_ino, mode->coupling, mode->hadrons));
}

void sd_add_hadronic_modes(sd_parent *parent)
{
    if (!parent->settings->scheme->hadrons || !is_electroweakino(parent->state))
        return;
    for (sd_state ino = sd_state_of(SD_NEUTRALINO); is_electroweakino(ino); ino++) {
        const double gap = parent->mass - sd_mass_of(parent->model, ino);
        const bool exists = parent->model->present[sd_particle_of(ino)] &&
                            !(ino & 1 && sd_numbers_of(ino)->self_conjugate);
        if (exists && gap > sd_hadron_threshold(SD_NEUTRAL_PION) && gap < handover_end)
            add_modes_to(parent, ino);
    }
}
