#include "decays/propagators.h"

#include "decays/goldstone.h"
#include "two_body/two_body.h"

double sd_singlet_pair_factor(const sd_parent *parent, sd_state a, double mass)
{
    const bool corrected = parent->settings->scheme->line_shapes && parent->settings->qcd;
    return corrected && sd_numbers_of(a)->colours == 3 ? 1 + sd_alpha_s(parent->qcd, mass) / SD_PI
                                                       : 1.0;
}

static double partial_width(const sd_parent *parent, sd_state x, const sd_vertex *v)
{
    const sd_model *model = parent->model;
    if (sd_numbers_of(x)->spin != SD_VECTOR)
        return sd_vertex_width(model, x, v);
    const double mass = sd_mass_of(model, x);
    if (sd_numbers_of(v->a)->spin != SD_FERMION || mass <= sd_mass_of(model, v->a))
        return 0.0;
    return sd_width_v_ff(mass, sd_mass_of(model, v->a), sd_mass_of(model, v->b), v->c) *
           sd_colour_factor(x, v->a, v->b) * (v->a == v->b ? 0.5 : 1.0) *
           sd_singlet_pair_factor(parent, v->a, mass);
}

/* Every three-body final state has one sparticle and at least one quark or lepton. */
static bool is_wanted(const sd_scheme *scheme, int kinds)
{
    if (!scheme->modes_beyond_paper)
        return kinds == 2 * SD_A_FERMION || kinds == SD_AN_INO + SD_A_FERMION;
    return kinds < SD_NO_DAUGHTER && (kinds % SD_A_BOSON > 0 || kinds == SD_AN_INO + SD_A_BOSON ||
                                      kinds == SD_A_SFERMION + SD_A_BOSON);
}

static sd_propagator describe(const sd_parent *parent, sd_state x)
{
    const sd_model *model = parent->model;
    const sd_scheme *scheme = parent->settings->scheme;
    sd_vertices *vertices = parent->propagators->vertices;
    const sd_vertex_list list = sd_vertices_of(vertices, x);
    sd_branch *branches =
        sd_arena_take(parent->propagators->arena, (size_t)list.count * sizeof *branches);
    sd_propagator propagator = {.branches = branches, .known = true};
    for (int i = 0; branches && i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        const int kinds = sd_kind_of(v->a) + sd_kind_of(v->b);
        const double threshold = sd_mass_of(model, v->a) + sd_mass_of(model, v->b);
        const bool adds_width = scheme->line_shapes && threshold < sd_mass_of(model, x);
        if (!adds_width && !is_wanted(scheme, kinds))
            continue;
        sd_branch *branch = &branches[propagator.count];
        *branch = (sd_branch){sd_with_goldstone_strength(parent, vertices, x, v), threshold, kinds};
        if (adds_width)
            propagator.width += partial_width(parent, x, &branch->vertex);
        propagator.count += is_wanted(scheme, kinds);
    }
    return propagator;
}

const sd_propagator *sd_propagator_of(const sd_parent *parent, sd_state x)
{
    sd_propagator *propagator = &parent->propagators->of[x];
    if (!propagator->known)
        *propagator = describe(parent, x);
    return propagator;
}

/* The tails are a few per cent of the peak at a gap of about sqrt(m width). A narrow particle
 * keeps the tails of a typical weak coupling, since it is no longer narrow when off shell. */
double sd_resonance_weight(const sd_parent *parent, sd_state x, double gap)
{
    const double mass = sd_mass_of(parent->model, x), width = sd_propagator_of(parent, x)->width;
    const double unit = sqrt(mass * (width > 0.003 * mass ? width : 0.003 * mass));
    if (gap <= 0.5 * unit)
        return 1.0;
    if (gap >= 2.5 * unit)
        return 0.0;
    return sd_smooth_step((2.5 - gap / unit) / 2);
}
