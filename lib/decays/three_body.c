/* Turns each channel's paths into diagrams, and those into a width. */
#include "decays/three_body.h"

#include "decays/hadrons.h"
#include "decays/susy_qcd.h"

static bool is_triplet(sd_state s)
{
    return sd_numbers_of(s)->colours == 3;
}

/* Up to three coloured legs have one tensor, delta_ij or T^a_ij, whose square is 3 or 4. Returns
 * its norm, averaged over the parent's colours, or 0 for four triplets. */
static double colour_norm(const sd_state legs[SD_LEGS])
{
    int product = 1;
    for (int leg = 0; leg < SD_LEGS; leg++)
        product *= sd_numbers_of(legs[leg])->colours;
    const double square = product == 1 ? 1 : product == 3 * 3 ? 3 : product == 3 * 3 * 8 ? 4 : 0;
    return sqrt(square / sd_numbers_of(legs[0])->colours);
}

/* With four triplets, the parent's colour passes to one of two daughters: the tensors e and e'
 * have e.e = 9 and e.e' = 3. A singlet gives the spectator's e, and an octet e'/2 - e/6. */
static void set_colour_of_triplets(sd_diagram *d, const sd_state legs[SD_LEGS], sd_state x)
{
    const int first_triplet = legs[1] & 1 ? 2 : 1;
    const double side = d->spectator == first_triplet ? 1.0 : -1.0;
    const bool octet = sd_numbers_of(x)->colours == 8;
    d->colour[0] = SD_SQRT2 * (octet ? 1.0 / 3 : 1.0);
    d->colour[1] = side * (octet ? -2.0 / 3 : 1.0);
}

/* Below the threshold a width runs with the greatest virtuality, and fades out as the diagram does
 * above it. A resonance narrower than a thousandth of the energy release is widened to that: its
 * tails, all that is kept, stay. */
static double width_in_propagator(const sd_path *path)
{
    const sd_propagator *x = path->production->propagator;
    const double threshold = path->branch->threshold, room = path->production->room;
    const double gap = x->mass < threshold ? threshold - x->mass : x->mass - room;
    const double running = room < x->mass ? sd_sq(room / x->mass) : 1.0;
    return sd_resonance_weight(x, gap) *
           sd_max(running * x->width, 1e-3 * sd_min(room - threshold, x->mass));
}

static void draw(const sd_parent *parent, const sd_state legs[SD_LEGS], const sd_path *path,
                 double weight, sd_diagram *d)
{
    const sd_production *p = path->production;
    const sd_vertex *decay = &path->branch->vertex;
    d->spin = sd_numbers_of(p->x)->spin;
    d->mass = p->propagator->mass;
    d->width = parent->settings->scheme->line_shapes ? width_in_propagator(path) : 0.0;
    d->production = (sd_chiral){weight * p->coupling.left, weight * p->coupling.right};
    d->decay = decay->c;
    if (d->spin == SD_VECTOR && decay->a != legs[sd_next_leg(d->spectator)])
        d->decay = sd_vertex_reversed(p->x, *decay).c;
    if (d->colour[0] == 0.0)
        set_colour_of_triplets(d, legs, p->x);
}

/* Either of two identical daughters can be the spectator. A boson that a sfermion radiates belongs
 * to the two-body mode that it accompanies, just as one from the quark or lepton does, and gauge
 * invariance needs the two diagrams to fade together. */
void sd_draw_diagrams(const sd_parent *parent, const sd_final_state *channel, sd_three_body *decay)
{
    const sd_state *d = channel->daughters, legs[SD_LEGS] = {parent->state, d[0], d[1], d[2]};
    for (int leg = 0; leg < SD_LEGS; leg++) {
        decay->mass[leg] = sd_mass_of(parent->model, legs[leg]);
        decay->spin[leg] = sd_numbers_of(legs[leg])->spin;
    }
    decay->is_own_conjugate =
        sd_anti(legs[0]) == legs[0] && sd_anti(d[0]) == d[0] && sd_anti(d[1]) == d[2];
    const double colour = colour_norm(legs);
    int count = 0;
    for (const sd_path *path = channel->paths; path; path = path->next) {
        const sd_production *p = path->production;
        const double weight =
            sd_max(p->weight * (p->radiates ? channel->fermion_weight : 1.0), channel->radiation);
        unsigned places =
            (d[0] == p->spectator) | (d[1] == p->spectator) << 1 | (d[2] == p->spectator) << 2;
        for (; places && weight > 0 && count < SD_MOST_DIAGRAMS; places &= places - 1) {
            sd_diagram *diagram = &decay->diagrams[count++];
            diagram->spectator = 1 + __builtin_ctz(places);
            diagram->colour[0] = colour;
            diagram->colour[1] = 0.0;
            draw(parent, legs, path, weight, diagram);
        }
    }
    decay->count = count;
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
        if (sd_particle_of(path->production->x) == SD_TOP &&
            sd_particle_of(channel->daughters[2]) == SD_W)
            return path;
    return NULL;
}

/* Near the top's threshold, such a mode takes on the corrections of the top's production and
 * decay. Above it, the second cancels against the top's width. */
static double top_factor(const sd_parent *parent, const sd_final_state *channel)
{
    const sd_path *path = path_through_top(channel);
    if (!path)
        return 1.0;
    const sd_production *top = path->production;
    const double share = sd_resonance_weight(top->propagator, top->propagator->mass - top->room);
    if (share == 0.0)
        return 1.0;
    const double production = sd_susy_qcd_factor(sd_susy_qcd_new(parent), top->vertex);
    return 1 + share * (production * sd_top_decay_factor(parent) - 1);
}

/* The Goldstone boson's diagrams cancel in part, and a fixed width upsets that: by 5% for a
 * propagator with width/mass = 0.04, and by 30% for 0.15. */
static void warn_of_wide_propagator(const sd_parent *parent, const sd_state daughters[3],
                                    const sd_three_body *decay)
{
    if (decay->spin[2] != SD_VECTOR && decay->spin[3] != SD_VECTOR)
        return;
    for (const sd_diagram *d = decay->diagrams; d < decay->diagrams + decay->count; d++)
        if (d->width > 0.07 * d->mass)
            sd_warn(parent->report,
                    "the decay of particle %d to %d %d %d goes through a very wide particle of "
                    "%.0f GeV: its width may be too large by tens of per cent",
                    sd_pdg_of(parent->state), sd_pdg_of(daughters[0]), sd_pdg_of(daughters[1]),
                    sd_pdg_of(daughters[2]), d->mass);
}

static void add_channel(sd_parent *parent, const sd_final_state *channel, double cut)
{
    const sd_state *d = channel->daughters;
    sd_three_body decay;
    sd_draw_diagrams(parent, channel, &decay);
    const double bound = decay.count > 0 ? sd_three_body_bound(&decay, 2 * cut) : 0.0;
    if (bound == 0.0 || 2 * bound < cut) /* 2: the QCD factors */
        return;
    const double factor = quark_pair_factor(parent, channel) * top_factor(parent, channel) *
                          (d[1] == d[2] ? 0.5 : 1.0);
    const double width =
        factor == 0.0 || factor * bound < cut ? 0.0 : factor * sd_three_body_width(&decay);
    /* What is left beside a resonance may be negative, by about width/mass of its two-body mode. */
    if (width <= 0)
        return;
    if (width > 0.01 * parent->width)
        warn_of_wide_propagator(parent, d, &decay);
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
            sd_resonance_weight(sd_propagator_of(parent, list.at[i].a), room - mass[SD_TOP]) > 0)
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
