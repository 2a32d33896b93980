/* Turns each channel's paths into diagrams, and those into a width. */
#include "decays/three_body.h"

/* A diagram whose bound is this far below the sum of the bounds changes no digit that matters. */
static const double negligible_diagram = 1e-7;

static bool is_triplet(sd_state s)
{
    return sd_numbers_of(s)->colours == 3;
}

/* With four triplets, the parent's colour passes to one of two daughters: the tensors e and e'
 * have e.e = 9 and e.e' = 3. A singlet gives the spectator's e, and an octet e'/2 - e/6. */
static void set_colour(sd_diagram *d, const sd_state legs[SD_LEGS], const sd_path *path)
{
    const sd_vertex *decay = &path->branch->vertex;
    if (!is_triplet(legs[0]) || !is_triplet(legs[1]) || !is_triplet(legs[2]) ||
        !is_triplet(legs[3])) {
        d->colour[0] = sqrt(sd_colour_factor(legs[0], path->spectator, path->x) *
                            sd_colour_factor(path->x, decay->a, decay->b));
        d->colour[1] = 0.0;
        return;
    }
    const int first_triplet = legs[1] & 1 ? 2 : 1;
    const double side = d->spectator == first_triplet ? 1.0 : -1.0;
    const bool octet = sd_numbers_of(path->x)->colours == 8;
    d->colour[0] = SD_SQRT2 * (octet ? 1.0 / 3 : 1.0);
    d->colour[1] = side * (octet ? -2.0 / 3 : 1.0);
}

/* The width runs with the highest virtuality that the decay reaches. A resonance narrower than a
 * thousandth of the energy release is widened to that: its tails, all that is kept, stay. */
static double width_in_propagator(const sd_parent *parent, const sd_path *path)
{
    if (!parent->settings->scheme->line_shapes)
        return 0.0;
    const double mass = sd_mass_of(parent->model, path->x);
    const double room = parent->mass - sd_mass_of(parent->model, path->spectator);
    const double width = sd_propagator_of(parent, path->x)->width;
    const double least = 1e-3 * fmin(room - path->branch->threshold, mass);
    return fmax(width, least) * (room < mass ? sd_sq(room / mass) : 1.0);
}

static sd_diagram diagram_of(const sd_parent *parent, const sd_state legs[SD_LEGS],
                             const sd_path *path, int spectator)
{
    const sd_vertex *decay = &path->branch->vertex;
    const bool reversed =
        sd_numbers_of(path->x)->spin == SD_VECTOR && decay->a != legs[sd_next_leg(spectator)];
    sd_diagram d = {
        .spectator = spectator,
        .spin = sd_numbers_of(path->x)->spin,
        .mass = sd_mass_of(parent->model, path->x),
        .width = width_in_propagator(parent, path),
        .production = {path->weight * path->production->c.left,
                       path->weight * path->production->c.right},
        .decay = reversed ? sd_vertex_reversed(path->x, *decay).c : decay->c,
    };
    set_colour(&d, legs, path);
    return d;
}

/* Either of two identical daughters can be the spectator. */
void sd_draw_diagrams(const sd_parent *parent, const sd_final_state *channel, sd_three_body *decay)
{
    const sd_state *d = channel->daughters, legs[SD_LEGS] = {parent->state, d[0], d[1], d[2]};
    for (int leg = 0; leg < SD_LEGS; leg++) {
        decay->mass[leg] = sd_mass_of(parent->model, legs[leg]);
        decay->spin[leg] = sd_numbers_of(legs[leg])->spin;
    }
    decay->count = 0;
    for (const sd_path *path = channel->paths; path; path = path->next)
        for (int leg = 1; leg < SD_LEGS && decay->count < SD_MOST_DIAGRAMS; leg++)
            if (legs[leg] == path->spectator)
                decay->diagrams[decay->count++] = diagram_of(parent, legs, path, leg);
}

/* Drops the negligible diagrams, and returns a bound on the width. */
static double prune(sd_three_body *decay)
{
    double bound[SD_MOST_DIAGRAMS], sum = 0.0;
    for (int i = 0; i < decay->count; i++) {
        bound[i] = sd_diagram_bound(decay->mass, decay->spin, &decay->diagrams[i]);
        sum += bound[i];
    }
    int kept = 0;
    for (int i = 0; i < decay->count; i++)
        if (!(bound[i] < negligible_diagram * sum) || isinf(sum))
            decay->diagrams[kept++] = decay->diagrams[i];
    decay->count = kept;
    return sd_sq(sum) * sd_phase_space_bound(decay->mass, decay->spin);
}

/* Corrections for a quark pair that leaves the sparticle's colour alone, as one from a W or Z. */
static double quark_pair_factor(const sd_parent *parent, const sd_final_state *channel)
{
    const sd_state *d = channel->daughters;
    if (!is_triplet(d[1]) || !is_triplet(d[2]) || (d[1] & 1) == (d[2] & 1) ||
        sd_numbers_of(parent->state)->colours != sd_numbers_of(d[0])->colours)
        return 1.0;
    return sd_singlet_pair_factor(parent, d[1], parent->mass - sd_mass_of(parent->model, d[0]));
}

static void add_channel(sd_parent *parent, const sd_final_state *channel, double cut)
{
    const sd_state *d = channel->daughters;
    sd_three_body decay;
    sd_draw_diagrams(parent, channel, &decay);
    const double bound = prune(&decay);
    if (1.25 * bound < cut) /* with room for the QCD factor */
        return;
    const double factor = quark_pair_factor(parent, channel) * (d[1] == d[2] ? 0.5 : 1.0);
    const double width = factor > 0 ? factor * sd_three_body_width(&decay) : 0.0;
    /* What is left beside a resonance may be negative, by about width/mass of its two-body mode. */
    if (width <= 0)
        return;
    sd_add_channel(parent, d, 3, width);

    const sd_state conjugate[3] = {sd_anti(d[0]), sd_anti(d[1]), sd_anti(d[2])};
    if (sd_numbers_of(parent->state)->self_conjugate &&
        (conjugate[0] != d[0] || conjugate[1] != d[2]))
        sd_add_channel(parent, conjugate, 3, width);
}

/* Of an ino's modes with a sfermion and a boson, these alone lead up to a two-body threshold. */
static bool has_top_below_threshold(const sd_final_state *channel)
{
    for (const sd_path *path = channel->paths; path; path = path->next)
        if (sd_particle_of(path->x) == SD_TOP && sd_particle_of(channel->daughters[2]) == SD_W)
            return true;
    return false;
}

static void add_family(sd_parent *parent, int kinds)
{
    const bool needs_top = kinds == SD_A_SFERMION + SD_A_FERMION + SD_A_BOSON;
    for (const sd_final_state *c = sd_find_final_states(parent, kinds); c; c = c->next)
        if (!c->resonates && (!needs_top || has_top_below_threshold(c)))
            add_channel(parent, c, parent->settings->min_br * parent->width);
}

void sd_add_three_body_modes(sd_parent *parent)
{
    const int kind = sd_kind_of(parent->state);
    const bool beyond_paper = parent->settings->scheme->modes_beyond_paper;
    if (kind == SD_AN_INO || (kind == SD_A_SFERMION && beyond_paper))
        add_family(parent, kind + 2 * SD_A_FERMION);
    if ((kind == SD_AN_INO || kind == SD_A_SFERMION) && beyond_paper)
        add_family(parent, SD_AN_INO + SD_A_SFERMION - kind + SD_A_FERMION + SD_A_BOSON);
}
