/* Three-body modes to and of the gravitino, through an off-shell photon, Z, W or top. */
#include "decays/gravitino.h"
#include "decays/hadrons.h"
#include "decays/propagators.h"
#include "many_body/gravitino.h"

/* It cuts off the photon's pole for a fermion that the file makes massless. */
static const double electron_mass = 0.51099895e-3;

static const sd_state gravitino = 2 * SD_GRAVITINO;

static sd_pole pole_of(const sd_parent *parent, sd_state x)
{
    return (sd_pole){sd_mass_of(parent->model, x), sd_propagator_of(parent, x)->width};
}

/* Far above its threshold, a resonance's tails are one radiative correction among many, and the
 * two-body mode stands alone. They fade between twice and three times its mass. */
static double weight_of_tails(const sd_parent *parent, sd_state x, double gap)
{
    const double mass = sd_mass_of(parent->model, x);
    if (!parent->settings->scheme->line_shapes)
        return gap > mass ? 0.0 : 1.0;
    return sd_smooth_step(3 - gap / mass);
}

/* Returns the deficit. */
static double add_mode(sd_parent *parent, const sd_state daughters[3], double remainder)
{
    const double width = remainder / sd_sq(parent->settings->scheme->planck_mass);
    if (width < 0)
        return -width;
    sd_add_channel(parent, daughters, 3, width);
    return 0.0;
}

/* A pair of quarks starts at the mass of two mesons. */
static double mass_in_pair(const sd_parent *parent, sd_state f)
{
    if (parent->settings->scheme->hadrons && sd_numbers_of(f)->colours == 3)
        return sd_lightest_meson(f);
    return fmax(sd_mass_of(parent->model, f), sd_thrice_charge_of(f) ? electron_mass : 0.0);
}

static sd_chiral scaled(double factor, sd_chiral c)
{
    return (sd_chiral){factor * c.left, factor * c.right};
}

static bool is_same_pair(const sd_gravitino_pair *a, const sd_gravitino_pair *b)
{
    return a->m1 == b->m1 && a->m2 == b->m2 && a->massive.pair.left == b->massive.pair.left &&
           a->massive.pair.right == b->massive.pair.right &&
           a->photon.pair.left == b->photon.pair.left;
}

/* The parent to `a` and each pair that the W or Z decays to. The pairs from a photon outlast the
 * Z's tails, as the signature that they are, unless the gravitino is the parent. */
static double add_pairs(sd_parent *parent, sd_state a, sd_state boson)
{
    const sd_model *model = parent->model;
    const sd_state s = parent->state, photon = sd_state_of(SD_PHOTON);
    const double gap = parent->mass - sd_mass_of(model, a);
    const double tails = weight_of_tails(parent, boson, gap);
    const bool outlasts =
        s != gravitino && sd_particle_of(boson) == SD_Z && parent->settings->scheme->line_shapes;
    if (gap <= 0 || (tails == 0.0 && !outlasts))
        return 0.0;

    sd_gravitino_pair decay = {
        .of_gravitino = s == gravitino,
        .m_fermion = sd_mass_of(model, s == gravitino ? a : s),
        .m_gravitino = model->mass[SD_GRAVITINO],
        .massive = {.pole = pole_of(parent, boson),
                    .current = sd_supercurrent_between(parent->vertices, model, s, a, boson)},
        .photon.current = sd_supercurrent_between(parent->vertices, model, s, a, photon),
    };
    const sd_propagator *propagator = sd_propagator_of(parent, boson);
    double width = 0.0, deficit = 0.0;
    for (int i = 0; i < propagator->count; i++) {
        const sd_branch *branch = &propagator->branches[i];
        if (branch->kinds != 2 * SD_A_FERMION || branch->threshold >= decay.massive.pole.mass)
            continue;
        const sd_vertex *pair = &branch->vertex;
        const sd_gravitino_pair last = decay;
        decay.m1 = mass_in_pair(parent, pair->a);
        decay.m2 = mass_in_pair(parent, pair->b);
        decay.massive.pair = scaled(tails, pair->c);
        decay.photon.pair =
            scaled(outlasts ? 1.0 : tails,
                   sd_vertex_between(parent->propagators->vertices, photon, pair->a, pair->b).c);
        if (!is_same_pair(&decay, &last))
            width = sd_width_gravitino_pair(&decay);
        deficit += add_mode(
            parent, (sd_state[]){a, pair->a, pair->b},
            width * sd_colour_factor(boson, pair->a, pair->b) *
                sd_singlet_pair_factor(parent, pair->a, fmin(gap, decay.massive.pole.mass)));
    }
    return deficit;
}

/* The lines beside the top's in squark -> gravitino quark W. */
static void draw_lines(const sd_parent *parent, sd_state squark, const sd_vertex *top_decay,
                       sd_gravitino_emission *d)
{
    const sd_state quark = top_decay->a, w = top_decay->b;
    const sd_vertex_list list = sd_vertices_of(parent->vertices, squark);
    for (const sd_vertex *v = list.at; v < list.at + list.count; v++) {
        if (v->b == w) {
            d->scalars[d->scalar_count].mass = sd_mass_of(parent->model, v->a);
            d->scalars[d->scalar_count].gauge = v->g;
            d->scalars[d->scalar_count].overlap =
                sd_vertex_between(parent->vertices, v->a, quark, gravitino).c;
            d->scalar_count += sd_chiral_abs2(d->scalars[d->scalar_count].overlap) > 0;
        } else if (v->a == quark) {
            d->inos[d->ino_count].mass = sd_mass_of(parent->model, v->b);
            d->inos[d->ino_count].yukawa = v->c;
            d->inos[d->ino_count++].current =
                sd_supercurrent_between(parent->vertices, parent->model, v->b, gravitino, w);
        }
    }
}

/* The other daughter is the gravitino or a squark. */
static double add_top_modes(sd_parent *parent, sd_state top, sd_state other)
{
    const sd_model *model = parent->model;
    const bool of_gravitino = parent->state == gravitino;
    const sd_state squark = of_gravitino ? sd_anti(other) : parent->state;
    const double gap = parent->mass - sd_mass_of(model, other);
    const double tails = weight_of_tails(parent, top, gap);
    if (tails == 0.0 || gap <= model->mass[SD_W])
        return 0.0;
    double deficit = 0.0;
    const sd_vertex_list list = sd_vertices_of(parent->vertices, top);
    for (const sd_vertex *v = list.at; v < list.at + list.count; v++) {
        if (sd_particle_of(v->b) != SD_W)
            continue;
        sd_gravitino_emission decay = {
            .of_gravitino = of_gravitino,
            .m_scalar = sd_mass_of(model, squark),
            .m_gravitino = model->mass[SD_GRAVITINO],
            .m_fermion = sd_mass_of(model, v->a),
            .m_vector = model->mass[SD_W],
            .resonance = {pole_of(parent, top),
                          sd_vertex_between(parent->vertices, squark, top, gravitino).c, v->c},
        };
        draw_lines(parent, squark, v, &decay);
        deficit +=
            add_mode(parent, (sd_state[]){other, v->a, v->b},
                     tails * sd_top_decay_factor(parent) * sd_width_gravitino_emission(&decay) *
                         sd_colour_factor(parent->state, top, other));
    }
    return deficit;
}

/* No mode reaches four times the goldstino's width with massless daughters. */
static bool is_negligible(const sd_parent *parent)
{
    const double m_gravitino = parent->model->mass[SD_GRAVITINO];
    const double bound =
        4 * sd_cube(parent->mass) / (48 * SD_PI) *
        sd_sq(parent->mass / (m_gravitino * parent->settings->scheme->planck_mass));
    return bound < parent->settings->min_br * parent->width;
}

double sd_add_gravitino_tails(sd_parent *parent, sd_state a, sd_state b)
{
    const bool has_top = sd_particle_of(a) == SD_TOP;
    const bool has_vector = sd_particle_of(b) == SD_W || sd_particle_of(b) == SD_Z;
    if (!(has_top || has_vector) || !parent->settings->three_body ||
        parent->settings->scheme->goldstino_limit || is_negligible(parent))
        return 0.0;
    return has_top ? add_top_modes(parent, a, b) : add_pairs(parent, a, b);
}
