/* The lighter stop to a c or u quark and a neutralino or gluino, where the file has no flavour
 * mixing. Soft terms that are blind to flavour at a high scale acquire some on the way down, from
 * the bottom Yukawa coupling and the CKM matrix. This is its leading logarithm (Hikasa and
 * Kobayashi, Phys. Rev. D36, 724), as it follows from the one-loop running of m_Q^2 and T_u. */
#include "decays/propagators.h"

static const double flavour_blind_scale = 2e16;

/* |V_ub| and |V_cb| (Review of Particle Physics, 2024), for a file without a CKM matrix. */
static const double measured_ckm[] = {3.82e-3, 41.1e-3};

/* A branching ratio above which the user is told that it is an estimate. */
static const double worth_a_warning = 0.01;

/* The relative uncertainty: the flavour-blind scale is an assumption. */
static const double order_of_magnitude = 1.0;

enum { LEFT_THIRD = 2, RIGHT_THIRD = 5 };

/* An entry of a mixing matrix below this is the rounding of the program that diagonalised it. */
static const double rounding = 1e-12;

void sd_drop_flavour_noise(sd_model *model)
{
    for (int i = 0; i < SD_SFERMIONS; i++)
        for (int k = 0; k < SD_SFERMIONS; k++)
            if (sd_abs2(model->mixing.sfermion[SD_UP_TYPE][i][k]) < sd_sq(rounding))
                model->mixing.sfermion[SD_UP_TYPE][i][k] = 0.0;
}

/* A stop with no trace of the first two generations. */
static bool is_pure_stop(const sd_model *model, sd_particle p)
{
    if (p < SD_SUP || p >= SD_SUP + SD_SFERMIONS || !model->present[p])
        return false;
    const double complex *row = model->mixing.sfermion[SD_UP_TYPE][p - SD_SUP];
    return row[0] == 0.0 && row[1] == 0.0 && row[3] == 0.0 && row[4] == 0.0;
}

static bool is_lighter_stop(const sd_model *model, sd_particle stop)
{
    bool lighter = is_pure_stop(model, stop);
    for (sd_particle p = SD_SUP; lighter && p < SD_SUP + SD_SFERMIONS; p++)
        lighter = !(is_pure_stop(model, p) && model->mass[p] < model->mass[stop]);
    return lighter;
}

/* A diagonal entry of the down squarks' mass matrix. */
static double down_squark_squared(const sd_model *model, int column)
{
    double sum = 0.0;
    for (int i = 0; i < SD_SFERMIONS; i++)
        sum += sd_abs2(model->mixing.sfermion[SD_DOWN_TYPE][i][column]) *
               sd_sq(model->mass[SD_SDOWN + i]);
    return sum;
}

/* The soft masses of two left doublets, and twice those of the right sbottom and of Hd. The last
 * follows from the charged Higgs boson's mass. The D terms of the Z cancel in this sum. */
static double soft_masses(const sd_model *model, const sd_parameters *p, int generation)
{
    const double h_down =
        (sd_sq(model->mass[SD_CHARGED_HIGGS]) - sd_sq(model->mass[SD_W])) * sd_sq(sd_sin_beta(p)) -
        sd_abs2(sd_higgsino_mass(p));
    return down_squark_squared(model, generation) + down_squark_squared(model, LEFT_THIRD) +
           2 * (down_squark_squared(model, RIGHT_THIRD) + h_down);
}

/* The mass term between the left up squark of this generation and the parent, but for its sign. */
static double complex mixing_term(const sd_parent *parent, int generation)
{
    const sd_model *model = parent->model;
    const sd_parameters *p = parent->parameters;
    const double y_b = p->yukawa[SD_DOWN_TYPE][2];
    const double m_t = p->yukawa[SD_UP_TYPE][2] * sd_vev_of(p, SD_UP_TYPE);
    const double complex t_b = p->trilinear[SD_DOWN_TYPE][2][2];
    const double left = sd_sq(y_b) * soft_masses(model, p, generation) + 2 * sd_abs2(t_b);
    const double complex right = 2 * m_t * y_b * t_b;

    const double complex given = p->ckm[generation][2] * conj(p->ckm[2][2]);
    const double complex ckm = given != 0.0 ? given : measured_ckm[generation];
    const double complex *row =
        model->mixing.sfermion[SD_UP_TYPE][sd_particle_of(parent->state) - SD_SUP];
    return ckm * log(flavour_blind_scale / parent->mass) / sd_sq(4 * SD_PI) *
           conj(left * row[LEFT_THIRD] + right * row[RIGHT_THIRD]);
}

/* The sine of the mixing angle with a squark, which the stop's width damps as it does an
 * oscillation. */
static double complex admixture(const sd_parent *parent, double m_squark, double complex mixing)
{
    const double splitting = (m_squark - parent->mass) * (m_squark + parent->mass);
    const double size = cabs(mixing), diagonal = hypot(splitting, parent->mass * parent->width);
    return mixing / size * copysign(sin(atan2(2 * size, diagonal) / 2), splitting);
}

enum { LIGHT_QUARKS = 2, NEUTRAL_INOS = SD_CHARGINO - SD_GLUINO };
typedef sd_chiral couplings[LIGHT_QUARKS][NEUTRAL_INOS];

/* The stop inherits the vertices of each squark that it mixes with. */
static void inherit(const sd_parent *parent, sd_particle squark, double complex share,
                    couplings sum)
{
    const sd_vertex_list list = sd_vertices_of(parent->propagators->vertices, sd_state_of(squark));
    for (const sd_vertex *v = list.at; v < list.at + list.count; v++) {
        const int quark = sd_particle_of(v->a) - SD_UP, ino = sd_particle_of(v->b) - SD_GLUINO;
        if (quark < 0 || quark >= LIGHT_QUARKS || ino < 0 || ino >= NEUTRAL_INOS)
            continue;
        sum[quark][ino].left += share * v->c.left;
        sum[quark][ino].right += share * v->c.right;
    }
}

static void add_channels(sd_parent *parent)
{
    const sd_model *model = parent->model;
    const double complex terms[LIGHT_QUARKS] = {mixing_term(parent, 0), mixing_term(parent, 1)};
    couplings sum = {0};
    for (sd_particle squark = SD_SUP; squark < SD_SUP + SD_SFERMIONS; squark++) {
        const double complex *row = model->mixing.sfermion[SD_UP_TYPE][squark - SD_SUP];
        const double complex mixing = row[0] * terms[0] + row[1] * terms[1];
        if (model->present[squark] && mixing != 0.0)
            inherit(parent, squark, admixture(parent, model->mass[squark], mixing), sum);
    }
    for (int quark = 0; quark < LIGHT_QUARKS; quark++)
        for (int ino = 0; ino < NEUTRAL_INOS; ino++) {
            const sd_vertex v = {.a = sd_state_of(SD_UP + quark),
                                 .b = sd_state_of(SD_GLUINO + ino),
                                 .c = sum[quark][ino]};
            sd_add_channel(parent, (sd_state[]){v.a, v.b}, 2, sd_tree_width(parent, &v));
            sd_note_uncertainty(parent, v.a, v.b, order_of_magnitude);
        }
}

void sd_add_stop_flavour_modes(sd_parent *parent)
{
    if (!parent->settings->scheme->loop_modes ||
        !is_lighter_stop(parent->model, sd_particle_of(parent->state)))
        return;
    const double before = parent->width;
    add_channels(parent);
    if (parent->width - before > worth_a_warning * parent->width)
        sd_warn(parent->report,
                "the decays of %d to c and u quarks are an estimate, for soft terms that are "
                "flavour-blind at %g GeV: give the 6x6 mixing in USQMIX to replace it",
                sd_pdg_of(parent->state), flavour_blind_scale);
}
