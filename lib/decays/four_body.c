/* Finds the channels by following parent -> ino f*, f* -> f' W*, and gives each its width. */
#include "decays/four_body.h"

#include "decays/four_body_diagrams.h"
#include "kinematics/kallen.h"
#include "table/table.h"

#include <stdint.h>

/* A channel whose bound is below this share of the width so far needs no great accuracy. */
static const double minor_channel = 0.01;

/* Quarks that share less energy than this, in GeV, are no guide to the hadrons that they form. */
static const double least_partonic_release = 1.0;

/* The work on one parent. Its memory is taken when first needed. */
typedef struct {
    sd_parent *parent;
    sd_four_body_diagram *diagrams;
    sd_four_body_workspace *workspace;
} family;

static double bound_of(const sd_four_body *decay)
{
    double sum = 0.0;
    for (int i = 0; i < decay->count; i++)
        sum += sd_four_body_bound(decay, &decay->diagrams[i]);
    return sd_sq(sum);
}

static void add_channel(family *f, const sd_state daughters[SD_FOUR], double weight)
{
    sd_parent *parent = f->parent;
    if (!f->diagrams)
        f->diagrams =
            sd_arena_take(parent->arena, SD_MOST_FOUR_BODY_DIAGRAMS * sizeof *f->diagrams);
    sd_four_body decay = {.diagrams = f->diagrams};
    if (!f->diagrams || (sd_draw_four_body_diagrams(parent, daughters, &decay) &&
                         !parent->settings->scheme->line_shapes))
        return;
    const double bound = 1.25 * weight * bound_of(&decay); /* with room for the QCD factor */
    if (bound < parent->settings->min_br * parent->width)
        return;
    decay.rough = bound < minor_channel * parent->width;
    if (!f->workspace && !(f->workspace = sd_four_body_workspace_new(parent->arena)))
        return;
    const double reach = parent->mass - decay.mass[0] - decay.mass[1];
    const double width =
        weight * sd_four_body_width(&decay, f->workspace) *
        sd_singlet_pair_factor(parent, daughters[2], fmin(reach, parent->model->mass[SD_W]));
    /* What is left beside a resonance may be negative, by about width/mass of its cascade. */
    sd_add_channel(parent, daughters, SD_FOUR, width < 0 ? 0.0 : width);
}

/* Beyond the threshold of the W, these modes hold what its line shape adds to the three-body mode.
 * That falls to a per cent within some fifteen widths, and fades out there. */
static double weight_beyond(const sd_parent *parent, sd_state w, double excess)
{
    if (excess <= 0)
        return 1.0;
    return sd_smooth_step(2 - excess / (12 * sd_propagator_of(parent, w)->width));
}

/* parent -> ino fermion W*, with every pair that the W* can make. */
static void add_pairs(family *f, sd_state ino, sd_state fermion, sd_state w)
{
    const sd_model *model = f->parent->model;
    const double reach = f->parent->mass - sd_mass_of(model, ino) - sd_mass_of(model, fermion);
    const double weight = weight_beyond(f->parent, w, reach - sd_mass_of(model, w));
    const sd_propagator *propagator = sd_propagator_of(f->parent, w);
    for (int i = 0; weight > 0 && i < propagator->count; i++) {
        const sd_branch *pair = &propagator->branches[i];
        if (pair->threshold < reach && pair->kinds == 2 * SD_A_FERMION)
            add_channel(f, (sd_state[]){ino, fermion, pair->vertex.a, pair->vertex.b}, weight);
    }
}

/* A bit for each state that the fermion becomes by emitting a W. */
static uint64_t weak_partners(const sd_parent *parent, sd_state fermion)
{
    const sd_propagator *propagator = sd_propagator_of(parent, fermion);
    uint64_t partners = 0;
    for (int i = 0; i < propagator->count; i++)
        if (sd_particle_of(propagator->branches[i].vertex.b) == SD_W)
            partners |= UINT64_C(1) << propagator->branches[i].vertex.a;
    return partners;
}

/* The heaviest fermion that is within reach has the largest width, and comes first. */
static void add_modes_to(family *f, sd_state ino, uint64_t fermions)
{
    for (sd_state s = sd_state_of(SD_HIGGS) - 1; fermions && s >= 0; s--) {
        const int charge = sd_thrice_charge_of(f->parent->state) - sd_thrice_charge_of(ino);
        if (fermions >> s & 1)
            add_pairs(f, ino, s, sd_state_of(SD_W) + (charge < sd_thrice_charge_of(s)));
    }
}

/* The off-shell tau has modes of its own, with hadrons in place of quarks. */
static bool is_closed_mode(const sd_parent *parent, const sd_vertex *v)
{
    const double m_ino = sd_mass_of(parent->model, v->b);
    return m_ino < parent->mass &&
           !sd_is_open(parent->mass, sd_mass_of(parent->model, v->a), m_ino) &&
           sd_kind_of(v->b) == SD_AN_INO && sd_particle_of(v->a) != SD_TAU;
}

/* Spares most parents the walk. */
static bool is_near_an_ino(const sd_parent *parent)
{
    const double *mass = parent->model->mass;
    const double widest = mass[sd_numbers_of(parent->state)->colours == 3 ? SD_TOP : SD_TAU];
    for (sd_particle p = SD_GLUINO; p < SD_GRAVITINO; p++)
        if (mass[p] < parent->mass && parent->mass - mass[p] <= widest)
            return true;
    return false;
}

void sd_add_four_body_modes(sd_parent *parent)
{
    if (sd_kind_of(parent->state) != SD_A_SFERMION ||
        !parent->settings->scheme->modes_beyond_paper || !is_near_an_ino(parent))
        return;
    const sd_state first_ino = sd_state_of(SD_GLUINO);
    uint64_t fermions[2 * (SD_GRAVITINO - SD_GLUINO)] = {0};
    const sd_vertex_list list = sd_vertices_of(parent->vertices, parent->state);
    for (int i = 0; i < list.count; i++)
        if (is_closed_mode(parent, &list.at[i]))
            fermions[list.at[i].b - first_ino] |= weak_partners(parent, list.at[i].a);
    family f = {.parent = parent};
    for (int i = 0; i < SD_COUNT(fermions); i++)
        add_modes_to(&f, first_ino + i, fermions[i]);
}

static bool has_slow_quarks(const sd_parent *parent, const sd_channel *channel)
{
    if (sd_daughter_count(channel) != SD_FOUR)
        return false;
    double release = parent->mass;
    int quarks = 0;
    for (int i = 0; i < SD_FOUR; i++) {
        const sd_particle p = sd_particle_from_pdg(channel->daughters[i]);
        if (p == SD_NO_PARTICLE)
            return false;
        release -= parent->model->mass[p];
        quarks += sd_particles[p].colours == 3;
    }
    return quarks == 3 && release < least_partonic_release;
}

void sd_warn_of_slow_quarks(const sd_parent *parent)
{
    if (sd_numbers_of(parent->state)->colours != 3)
        return;
    const sd_decay *decay = sd_table_find(parent->table, sd_pdg_of(parent->state));
    double width = 0.0;
    for (int i = 0; i < decay->count; i++) {
        const sd_channel *channel = sd_channel_of(parent->table, decay, i);
        width += has_slow_quarks(parent, channel) ? channel->width : 0.0;
    }
    if (width > 0.1 * parent->width)
        sd_warn(parent->report,
                "particle %d decays to quarks that share less than %g GeV: its width ignores "
                "hadronisation, and gives the order of magnitude only",
                sd_pdg_of(parent->state), least_partonic_release);
}
