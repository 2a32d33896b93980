/* Turns each channel's paths into diagrams, and those into a width. */
#include "decays/three_body.h"

#include "decays/hadrons.h"
#include "decays/susy_qcd.h"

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

/* A width fades out below the threshold as the diagram does above it. A resonance narrower than a
 * thousandth of the energy release is widened to that: its tails, all that is kept, stay. */
static double width_in_propagator(const sd_parent *parent, const sd_path *path)
{
    if (!parent->settings->scheme->line_shapes)
        return 0.0;
    const double mass = sd_mass_of(parent->model, path->x), threshold = path->branch->threshold;
    const double room = parent->mass - sd_mass_of(parent->model, path->spectator);
    const double share =
        sd_resonance_weight(parent, path->x, mass < threshold ? threshold - mass : mass - room);
    if (share == 0.0)
        return 0.0;
    const double least = 1e-3 * sd_min(room - threshold, mass);
    return share * sd_max(sd_propagator_of(parent, path->x)->width, least);
}

/* A boson that a sfermion radiates belongs to the two-body mode that it accompanies, just as one
 * from the quark or lepton does, and gauge invariance needs the two diagrams to fade together. */
static double weight_of(const sd_parent *parent, const sd_final_state *channel, const sd_path *path)
{
    const bool radiated =
        sd_kind_of(path->x) == SD_A_SFERMION && sd_kind_of(path->spectator) == SD_A_BOSON &&
        (sd_numbers_of(path->spectator)->spin == SD_VECTOR || path->x == parent->state);
    if (!radiated || !parent->settings->scheme->line_shapes)
        return path->weight;
    double from_fermion = 0.0;
    for (const sd_path *other = channel->paths; other; other = other->next)
        if (sd_kind_of(other->x) == SD_A_FERMION)
            from_fermion = sd_max(from_fermion, other->weight);
    return path->weight * from_fermion;
}

static sd_diagram diagram_of(const sd_parent *parent, const sd_state legs[SD_LEGS],
                             const sd_path *path, int spectator, double weight)
{
    const sd_vertex *decay = &path->branch->vertex;
    const bool reversed =
        sd_numbers_of(path->x)->spin == SD_VECTOR && decay->a != legs[sd_next_leg(spectator)];
    sd_diagram d = {
        .spectator = spectator,
        .spin = sd_numbers_of(path->x)->spin,
        .mass = sd_mass_of(parent->model, path->x),
        .width = width_in_propagator(parent, path),
        .production = {weight * path->production->c.left, weight * path->production->c.right},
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
    for (const sd_path *path = channel->paths; path; path = path->next) {
        const double weight = weight_of(parent, channel, path);
        for (int leg = 1; leg < SD_LEGS && weight > 0 && decay->count < SD_MOST_DIAGRAMS; leg++)
            if (legs[leg] == path->spectator)
                decay->diagrams[decay->count++] = diagram_of(parent, legs, path, leg, weight);
    }
}

/* Corrections for a quark pair that leaves the sparticle's colour alone, as one from a W or Z. */
static double quark_pair_factor(const sd_parent *parent, const sd_final_state *channel)
{
    const sd_state *d = channel->daughters;
    if (!is_triplet(d[1]) || !is_triplet(d[2]) || (d[1] & 1) == (d[2] & 1) ||
        sd_numbers_of(parent->state)->colours != sd_numbers_of(d[0])->colours)
        return 1.0;
    return sd_singlet_pair_factor(parent, d[1], parent->mass - sd_mass_of(parent->model, d[0])) *
           sd_partonic_share(parent, d[0], d[1], d[2]);
}

/* The path of a mode with a W through a top that decays to it, or NULL. */
static const sd_path *path_through_top(const sd_final_state *channel)
{
    for (const sd_path *path = channel->paths; path; path = path->next)
        if (sd_particle_of(path->x) == SD_TOP && sd_particle_of(channel->daughters[2]) == SD_W)
            return path;
    return NULL;
}

/* Near the top's threshold, such a mode takes on the correction of its two-body successor. */
static double top_factor(const sd_parent *parent, const sd_final_state *channel)
{
    const sd_path *path = path_through_top(channel);
    if (!path)
        return 1.0;
    const double room = parent->mass - sd_mass_of(parent->model, path->spectator);
    const double share = sd_resonance_weight(parent, path->x, parent->model->mass[SD_TOP] - room);
    return share > 0
               ? 1 + share * (sd_susy_qcd_factor(sd_susy_qcd_new(parent), path->production) - 1)
               : 1.0;
}

static void add_channel(sd_parent *parent, const sd_final_state *channel, double cut)
{
    const sd_state *d = channel->daughters;
    sd_three_body decay;
    sd_draw_diagrams(parent, channel, &decay);
    if (decay.count == 0 || 2 * sd_three_body_bound(&decay) < cut) /* 2: the QCD factors */
        return;
    const double factor = quark_pair_factor(parent, channel) * top_factor(parent, channel) *
                          (d[1] == d[2] ? 0.5 : 1.0);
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

/* Of an ino's modes with a sfermion and a boson, only those through a top lead up to a threshold.
 */
static void add_family(sd_parent *parent, int kinds)
{
    const bool needs_top = kinds == SD_A_SFERMION + SD_A_FERMION + SD_A_BOSON;
    for (const sd_final_state *c = sd_find_final_states(parent, kinds); c; c = c->next)
        if (!c->resonates && (!needs_top || path_through_top(c)))
            add_channel(parent, c, parent->settings->min_br * parent->width);
}

/* Whether a mode with a top is closed or barely open, while its b and W could be on shell. */
static bool is_near_top_threshold(const sd_parent *parent)
{
    const double *mass = parent->model->mass;
    const sd_vertex_list list = sd_vertices_of(parent->vertices, parent->state);
    for (int i = 0; i < list.count; i++) {
        const double room = parent->mass - sd_mass_of(parent->model, list.at[i].b);
        if (sd_particle_of(list.at[i].a) == SD_TOP && room > mass[SD_W] + mass[SD_BOTTOM] &&
            sd_resonance_weight(parent, list.at[i].a, room - mass[SD_TOP]) > 0)
            return true;
    }
    return false;
}

void sd_add_three_body_modes(sd_parent *parent)
{
    const int kind = sd_kind_of(parent->state);
    const bool beyond_paper = parent->settings->scheme->modes_beyond_paper;
    if (kind == SD_AN_INO) {
        add_family(parent, SD_AN_INO + 2 * SD_A_FERMION);
        if (beyond_paper && is_near_top_threshold(parent))
            add_family(parent, SD_A_SFERMION + SD_A_FERMION + SD_A_BOSON);
    } else if (kind == SD_A_SFERMION && beyond_paper) {
        add_family(parent, SD_A_SFERMION + 2 * SD_A_FERMION);
        add_family(parent, SD_AN_INO + SD_A_FERMION + SD_A_BOSON);
    }
}
