#include "decays/propagators.h"

#include "decays/goldstone.h"
#include "qcd/top.h"
#include "two_body/two_body.h"

#include <float.h>

__extension__ const short sd_kinds[SD_PARTICLES] = {
    [SD_GLUON... SD_PHOTON] = SD_NO_DAUGHTER,
    [SD_Z... SD_W] = SD_A_BOSON,
    [SD_DOWN... SD_HIGGS - 1] = SD_A_FERMION,
    [SD_HIGGS... SD_CHARGED_HIGGS] = SD_A_BOSON,
    [SD_GOLDSTONE_Z... SD_GOLDSTONE_W] = SD_NO_DAUGHTER,
    [SD_SDOWN... SD_GLUINO - 1] = SD_A_SFERMION,
    [SD_GLUINO... SD_GRAVITINO - 1] = SD_AN_INO,
    [SD_GRAVITINO] = SD_NO_DAUGHTER,
};

double sd_singlet_pair_factor(const sd_parent *parent, sd_state a, double mass)
{
    const bool corrected = parent->settings->scheme->line_shapes && parent->settings->qcd;
    return corrected && sd_numbers_of(a)->colours == 3 ? 1 + sd_alpha_s(parent->qcd, mass) / SD_PI
                                                       : 1.0;
}

double sd_top_decay_factor(const sd_parent *parent)
{
    const double m_top = parent->model->mass[SD_TOP], m_w = parent->model->mass[SD_W];
    if (!parent->settings->scheme->line_shapes || !parent->settings->qcd || 0.9 * m_top < m_w)
        return 1.0;
    return 1 + sd_alpha_s(parent->qcd, m_top) / SD_PI * sd_top_to_vector_nlo(sd_sq(m_w / m_top));
}

static double partial_width(const sd_parent *parent, sd_state x, const sd_vertex *v)
{
    const sd_model *model = parent->model;
    if (sd_particle_of(x) == SD_TOP && sd_particle_of(v->b) == SD_W)
        return sd_vertex_width(model, x, v) * sd_top_decay_factor(parent);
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

/* The next of the propagator's branches has been written. */
static void link_branch(sd_propagator *x, sd_branch *branch)
{
    sd_branch_group *group = &x->groups[sd_branches_of_kinds(x, branch->kinds) - x->groups];
    branch->next = group->first;
    *group = (sd_branch_group){branch, sd_min(branch->threshold, group->threshold)};
    x->count++;
}

static sd_branch *start(const sd_parent *parent, sd_state s, int most, sd_propagator *x)
{
    sd_branch *branches =
        sd_arena_take(parent->propagators->arena, (size_t)most * sizeof *branches);
    *x = (sd_propagator){.branches = branches,
                         .groups = {{NULL, INFINITY}, {NULL, INFINITY}},
                         .mass = sd_mass_of(parent->model, s),
                         .known = true};
    return branches;
}

static void describe_particle(const sd_parent *parent, sd_state s, sd_propagator *x)
{
    const sd_model *model = parent->model;
    const sd_scheme *scheme = parent->settings->scheme;
    sd_vertices *vertices = parent->propagators->vertices;
    const sd_vertex_list list = sd_kind_of(s) == SD_A_BOSON
                                    ? sd_short_list_of(vertices, sd_particle_of(s))
                                    : sd_vertices_of(vertices, s);
    sd_branch *branches = start(parent, s, list.count, x);
    for (int i = 0; branches && i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        const int kinds = sd_kind_of(v->a) + sd_kind_of(v->b);
        const double threshold = sd_mass_of(model, v->a) + sd_mass_of(model, v->b);
        const bool adds_width = scheme->line_shapes && threshold < x->mass;
        if (!adds_width && !is_wanted(scheme, kinds))
            continue;
        sd_branch *b = &branches[x->count];
        b->vertex = sd_with_goldstone_strength(parent, vertices, s, v);
        b->threshold = threshold;
        b->kinds = kinds;
        b->key = sd_key_of(v->a) + sd_key_of(v->b);
        b->conjugate_key = sd_key_of(sd_anti(v->a)) + sd_key_of(sd_anti(v->b));
        if (adds_width)
            x->width += partial_width(parent, s, &b->vertex);
        if (is_wanted(scheme, kinds))
            link_branch(x, b);
    }
    /* A narrow particle keeps the tails of a typical weak coupling, since it is no longer narrow
     * when off shell. */
    x->per_tail = 1 / sqrt(sd_max(x->mass * sd_max(x->width, 0.003 * x->mass), DBL_MIN));
}

static void describe_antiparticle(const sd_parent *parent, sd_state s, sd_propagator *x)
{
    const sd_propagator *particle = sd_propagator_of(parent, sd_anti(s));
    sd_branch *branches = start(parent, s, particle->count, x);
    for (int i = 0; branches && i < particle->count; i++) {
        const sd_branch *b = &particle->branches[i];
        branches[i] = (sd_branch){sd_vertex_conjugate(s, b->vertex),
                                  b->threshold,
                                  b->kinds,
                                  b->conjugate_key,
                                  b->key,
                                  NULL};
        link_branch(x, &branches[i]);
    }
    x->width = particle->width;
    x->per_tail = particle->per_tail;
}

void sd_describe_propagator(const sd_parent *parent, sd_state x)
{
    (x & 1 ? describe_antiparticle : describe_particle)(parent, x, &parent->propagators->of[x]);
}
