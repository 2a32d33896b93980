/* Finds the channels by following parent -> sparticle f*, f* -> f' W*, and gives each its width. */
#include "decays/four_body.h"

#include "decays/four_body_diagrams.h"
#include "decays/hadrons.h"
#include "kinematics/kallen.h"

#include <stdint.h>

/* Quarks that share less energy than this, in GeV, are no guide to the hadrons that they form. */
static const double least_partonic_release = 1.0;

/* The work on one parent. Its memory is taken when first needed. */
typedef struct {
    sd_parent *parent;
    sd_four_body_diagram *diagrams;
} family;

/* A charm quark, and a b from the W, need the energy of their lightest meson. A b from the top
 * keeps its pole mass: it takes the place of a squark in a hadron, or is made beside one. */
static double hadronic_share(const sd_parent *parent, const sd_state daughters[SD_FOUR])
{
    double excess = parent->mass;
    bool heavy = false;
    for (int i = 0; i < SD_FOUR; i++) {
        const sd_particle p = sd_particle_of(daughters[i]);
        const bool meson = p == SD_CHARM || (p == SD_BOTTOM && i > 1);
        const bool light_quark = p == SD_UP || p == SD_DOWN || p == SD_STRANGE;
        excess -= meson         ? sd_lightest_meson(daughters[i])
                  : light_quark ? 0
                                : parent->model->mass[p];
        heavy |= meson;
    }
    return heavy ? sd_share_beyond_mesons(parent, excess) : 1.0;
}

static void record(sd_parent *parent, const sd_state daughters[SD_FOUR], double release,
                   double width)
{
    const double before = parent->width;
    sd_add_channel(parent, daughters, SD_FOUR, width);
    if (sd_numbers_of(parent->state)->self_conjugate)
        sd_add_channel(parent,
                       (sd_state[]){sd_anti(daughters[0]), sd_anti(daughters[1]),
                                    sd_anti(daughters[2]), sd_anti(daughters[3])},
                       SD_FOUR, width);
    if (release < least_partonic_release && sd_numbers_of(daughters[1])->colours == 3 &&
        sd_numbers_of(daughters[2])->colours == 3)
        parent->slow_quark_width += parent->width - before;
}

/* The true error has been seen at three times the estimate. */
static void warn_of_remainder(const sd_parent *parent, const sd_state daughters[SD_FOUR],
                              double error)
{
    sd_warn(parent->report,
            "the width of particle %d to %d %d %d %d is a small remainder beside resonances that "
            "other modes count, and may be off by %.0f%%",
            sd_pdg_of(parent->state), sd_pdg_of(daughters[0]), sd_pdg_of(daughters[1]),
            sd_pdg_of(daughters[2]), sd_pdg_of(daughters[3]), ceil(300 * error));
}

static void add_channel(family *f, const sd_state daughters[SD_FOUR], double weight)
{
    sd_parent *parent = f->parent;
    if (!f->diagrams)
        f->diagrams =
            sd_arena_take(parent->arena, SD_MOST_FOUR_BODY_DIAGRAMS * sizeof *f->diagrams);
    sd_four_body decay = {.diagrams = f->diagrams};
    if (!f->diagrams || weight == 0.0 ||
        (sd_draw_four_body_diagrams(parent, daughters, &decay) &&
         !parent->settings->scheme->line_shapes))
        return;
    const double reach = parent->mass - decay.mass[0] - decay.mass[1];
    weight *=
        sd_singlet_pair_factor(parent, daughters[2], sd_min(reach, parent->model->mass[SD_W]));
    const double cut = parent->settings->min_br * parent->width / weight;
    if (sd_four_body_bound(&decay) < cut)
        return;
    sd_propagators *shared = parent->propagators;
    if (!shared->four_body && !(shared->four_body = sd_four_body_workspace_new(shared->arena)))
        return;
    const sd_four_body_result result = sd_four_body_width(&decay, cut, shared->four_body);
    /* What is left beside a resonance may be negative, by about width/mass of its cascade. */
    record(parent, daughters, sd_energy_release(&decay),
           result.width < 0 ? 0.0 : weight * result.width);
    if (result.width > cut && result.error > 0.01 * result.width)
        warn_of_remainder(parent, daughters, result.error / result.width);
}

/* Beyond the threshold of the W, these modes hold what its line shape adds to the three-body mode.
 * That falls to a per cent within some fifteen widths, and fades out there. */
static double weight_beyond(const sd_parent *parent, sd_state w, double excess)
{
    if (excess <= 0)
        return 1.0;
    return sd_smooth_step(2 - excess / (12 * sd_propagator_of(parent, w)->width));
}

/* parent -> sparticle fermion W*, with every pair that the W* can make. */
static void add_pairs(family *f, sd_state sparticle, sd_state fermion, sd_state w)
{
    const sd_parent *parent = f->parent;
    const sd_model *model = parent->model;
    const double reach = parent->mass - sd_mass_of(model, sparticle) - sd_mass_of(model, fermion);
    const double weight = weight_beyond(parent, w, reach - sd_mass_of(model, w));
    const sd_propagator *propagator = sd_propagator_of(parent, w);
    for (int i = 0; weight > 0 && i < propagator->count; i++) {
        const sd_branch *pair = &propagator->branches[i];
        const sd_state daughters[SD_FOUR] = {sparticle, fermion, pair->vertex.a, pair->vertex.b};
        if (pair->threshold < reach && pair->kinds == 2 * SD_A_FERMION)
            add_channel(f, daughters, weight * hadronic_share(parent, daughters));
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
static void add_modes_to(family *f, sd_state sparticle, uint64_t fermions)
{
    const int charge = sd_thrice_charge_of(f->parent->state) - sd_thrice_charge_of(sparticle);
    for (sd_state s = sd_state_of(SD_HIGGS) - 1; s >= 0; s--)
        if (fermions >> s & 1)
            add_pairs(f, sparticle, s, sd_state_of(SD_W) + (charge < sd_thrice_charge_of(s)));
}

/* The off-shell tau has modes of its own, with hadrons in place of quarks. Of two conjugate modes,
 * one stands for both. */
static bool is_closed_mode(const sd_parent *parent, const sd_vertex *v)
{
    const double m_sparticle = sd_mass_of(parent->model, v->b);
    return m_sparticle < parent->mass && (m_sparticle > 0 || sd_kind_of(v->b) == SD_AN_INO) &&
           sd_kind_of(v->a) == SD_A_FERMION &&
           !sd_is_open(parent->mass, sd_mass_of(parent->model, v->a), m_sparticle) &&
           sd_kind_of(parent->state) + sd_kind_of(v->b) == SD_AN_INO + SD_A_SFERMION &&
           sd_particle_of(v->a) != SD_TAU &&
           !(sd_numbers_of(parent->state)->self_conjugate && v->b & 1);
}

/* Spares most parents the walk. */
static bool is_near_a_partner(const sd_parent *parent, bool ino)
{
    const double *mass = parent->model->mass;
    for (sd_particle p = ino ? SD_SDOWN : SD_GLUINO; p < (ino ? SD_GLUINO : SD_GRAVITINO); p++) {
        const bool squark = sd_is_squark(ino ? p : sd_particle_of(parent->state));
        if (mass[p] < parent->mass && parent->mass - mass[p] <= mass[squark ? SD_TOP : SD_TAU])
            return true;
    }
    return false;
}

void sd_add_four_body_modes(sd_parent *parent)
{
    const int kind = sd_kind_of(parent->state);
    if ((kind != SD_A_SFERMION && kind != SD_AN_INO) ||
        !parent->settings->scheme->modes_beyond_paper ||
        !is_near_a_partner(parent, kind == SD_AN_INO))
        return;
    const sd_state first = sd_state_of(SD_SDOWN);
    uint64_t fermions[2 * (SD_GRAVITINO - SD_SDOWN)] = {0};
    const sd_vertex_list list = sd_vertices_of(parent->vertices, parent->state);
    for (int i = 0; i < list.count; i++)
        if (is_closed_mode(parent, &list.at[i]))
            fermions[list.at[i].b - first] |= weak_partners(parent, list.at[i].a);
    family f = {.parent = parent};
    for (int i = 0; i < SD_COUNT(fermions); i++)
        if (fermions[i])
            add_modes_to(&f, first + i, fermions[i]);
}

void sd_warn_of_slow_quarks(const sd_parent *parent)
{
    if (parent->slow_quark_width > 0.1 * parent->width)
        sd_warn(parent->report,
                "particle %d decays to quarks that share less than %g GeV: its width ignores "
                "hadronisation, and gives the order of magnitude only",
                sd_pdg_of(parent->state), least_partonic_release);
}
