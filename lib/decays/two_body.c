/* Tree-level two-body modes: one for each vertex of the parent whose daughters are light enough. */
#include "two_body/two_body.h"
#include "decays/goldstone.h"
#include "decays/parent.h"
#include "decays/susy_qcd.h"
#include "kinematics/kallen.h"

double sd_colour_factor(sd_state s, sd_state a, sd_state b)
{
    const int colours = sd_numbers_of(s)->colours;
    const int product = colours * sd_numbers_of(a)->colours * sd_numbers_of(b)->colours;
    /* The squares of the tensors 1, delta_ij, delta^ab and T^a_ij. */
    const double sum = product == 1 ? 1 : product == 3 * 3 ? 3 : product == 8 * 8 ? 8 : 4;
    return sum / colours;
}

static double kernel(const sd_model *model, sd_state s, const sd_vertex *v)
{
    const double m = sd_mass_of(model, s);
    const double m_a = sd_mass_of(model, v->a), m_b = sd_mass_of(model, v->b);
    const sd_spin a = sd_numbers_of(v->a)->spin, b = sd_numbers_of(v->b)->spin;
    if (sd_numbers_of(s)->spin == SD_FERMION)
        return b == SD_SCALAR ? sd_width_f_fs(m, m_a, m_b, v->c) : sd_width_f_fv(m, m_a, m_b, v->c);
    if (a == SD_FERMION)
        return sd_width_s_ff(m, m_a, m_b, v->c);
    if (a == SD_VECTOR)
        return sd_width_s_vv(m, m_a, m_b, v->g);
    return b == SD_SCALAR ? sd_width_s_ss(m, m_a, m_b, v->g) : sd_width_s_sv(m, m_a, m_b, v->g);
}

/* A photon cannot change a particle's mass, and the gravitino has kernels of its own. */
static bool is_ordinary_daughter(sd_state s)
{
    const sd_particle p = sd_particle_of(s);
    return p != SD_PHOTON && p != SD_GRAVITINO && !sd_is_goldstone(p);
}

double sd_vertex_width(const sd_model *model, sd_state s, const sd_vertex *v)
{
    if (!sd_is_open(sd_mass_of(model, s), sd_mass_of(model, v->a), sd_mass_of(model, v->b)) ||
        !is_ordinary_daughter(v->a) || !is_ordinary_daughter(v->b))
        return 0.0;
    return kernel(model, s, v) * sd_colour_factor(s, v->a, v->b) * (v->a == v->b ? 0.5 : 1.0);
}

double sd_tree_width(const sd_parent *parent, const sd_vertex *vertex)
{
    return sd_vertex_width(parent->model, parent->state, vertex);
}

static bool has_own_family(const sd_parent *parent, const sd_vertex *v)
{
    if (!sd_is_higgs(sd_particle_of(parent->state)))
        return !sd_is_sparticle(sd_particle_of(parent->state)) && sd_is_top_to_boson(parent, v);
    return (sd_particle_of(v->a) < SD_HIGGS && sd_particle_of(v->b) < SD_HIGGS) ||
           sd_is_higgs_to_scalar_and_vector(parent->state, v);
}

void sd_add_two_body_modes(sd_parent *parent)
{
    const sd_vertex_list list = sd_vertices_of(parent->vertices, parent->state);
    sd_susy_qcd *loops = sd_susy_qcd_new(parent);
    for (int i = 0; i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        if (!sd_is_open(parent->mass, sd_mass_of(parent->model, v->a),
                        sd_mass_of(parent->model, v->b)) ||
            has_own_family(parent, v))
            continue;
        const sd_vertex used =
            sd_with_goldstone_strength(parent, parent->vertices, parent->state, v);
        const double width = sd_tree_width(parent, &used);
        if (width == 0.0)
            continue;
        sd_add_channel(parent, (sd_state[]){v->a, v->b}, 2, width * sd_susy_qcd_factor(loops, v));
        if (parent->settings->notes)
            sd_note_uncertainty(parent, v->a, v->b, sd_susy_qcd_uncertainty(loops, v));
    }
}
