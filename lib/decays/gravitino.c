/* A sparticle to its superpartner and the gravitino, and the gravitino to a pair of partners. */
#include "decays/gravitino.h"

static bool is_gravitino(sd_state s)
{
    return sd_particle_of(s) == SD_GRAVITINO;
}

/* The W or Z that has eaten this state, or the state itself. */
static sd_state physical(sd_state s)
{
    const sd_particle p = sd_particle_of(s);
    return sd_is_goldstone(p) ? sd_state_of(p == SD_GOLDSTONE_W ? SD_W : SD_Z) + (s & 1) : s;
}

sd_supercurrent sd_supercurrent_between(sd_vertices *vertices, const sd_model *model, sd_state s,
                                        sd_state a, sd_state vector)
{
    sd_supercurrent current = {.gaugino = sd_vertex_between(vertices, s, a, vector).c};
    const sd_particle p = sd_particle_of(vector);
    if (p != SD_W && p != SD_Z)
        return current;
    /* The covariant derivatives are d G0 - M_Z Z and d G+ + i M_W W+. */
    const double complex phase = p == SD_Z ? I : vector & 1 ? 1.0 : -1.0;
    const double complex mass = SD_SQRT2 * phase * model->mass[p];
    const sd_state eaten = sd_goldstone_of(vector);
    const sd_chiral overlap = sd_vertex_between(vertices, s, a, eaten).c;
    current.higgsino = (sd_chiral){mass * overlap.left, mass * overlap.right};
    return current;
}

static double goldstino_width(const sd_parent *parent, const sd_vertex *v)
{
    const sd_model *model = parent->model;
    const sd_state partner = physical(is_gravitino(v->a) ? v->b : v->a);
    double overlap = sd_chiral_abs2(v->c);
    if (sd_numbers_of(partner)->spin == SD_VECTOR) {
        const sd_supercurrent c =
            sd_supercurrent_between(parent->vertices, model, parent->state, v->a, partner);
        const double m_vector = sd_mass_of(model, partner);
        overlap = sd_chiral_abs2(c.gaugino) +
                  (m_vector > 0 ? sd_chiral_abs2(c.higgsino) / (2 * sd_sq(m_vector)) : 0.0);
    }
    const int spins = sd_numbers_of(parent->state)->spin == SD_FERMION ? 2 : 1;
    return sd_width_goldstino(parent->mass, sd_mass_of(model, partner), model->mass[SD_GRAVITINO],
                              overlap / spins);
}

static double full_width(const sd_parent *parent, const sd_vertex *v)
{
    const sd_state s = parent->state, b = physical(v->b);
    const double m = parent->mass, m_a = sd_mass_of(parent->model, v->a);
    const double m_b = sd_mass_of(parent->model, b);
    if (is_gravitino(b))
        return sd_width_s_fg(m, m_a, m_b, v->c);
    if (sd_numbers_of(b)->spin == SD_SCALAR)
        return is_gravitino(s) ? sd_width_g_fs(m, m_a, m_b, v->c)
                               : sd_width_f_gs(m, m_a, m_b, v->c);
    const sd_supercurrent c = sd_supercurrent_between(parent->vertices, parent->model, s, v->a, b);
    return is_gravitino(s) ? sd_width_g_fv(m, m_a, m_b, c) : sd_width_f_gv(m, m_a, m_b, c);
}

/* A Goldstone boson stands for its gauge boson only where that has no vertex of its own. */
static bool starts_a_channel(const sd_parent *parent, const sd_vertex *v)
{
    if (!is_gravitino(parent->state) && !is_gravitino(v->a) && !is_gravitino(v->b))
        return false;
    const sd_state b = physical(v->b);
    return b == v->b ||
           sd_chiral_abs2(sd_vertex_between(parent->vertices, parent->state, v->a, b).c) == 0.0;
}

void sd_add_gravitino_modes(sd_parent *parent)
{
    if (!parent->model->present[SD_GRAVITINO] || !sd_is_sparticle(sd_particle_of(parent->state)))
        return;
    const sd_scheme *scheme = parent->settings->scheme;
    const sd_vertex_list list = sd_vertices_of(parent->vertices, parent->state);
    for (int i = 0; i < list.count; i++) {
        const sd_vertex *v = &list.at[i];
        if (!starts_a_channel(parent, v))
            continue;
        const bool in_limit = scheme->goldstino_limit && !is_gravitino(parent->state);
        const double width = in_limit ? goldstino_width(parent, v) : full_width(parent, v);
        const double narrow =
            width * sd_colour_factor(parent->state, v->a, v->b) / sd_sq(scheme->planck_mass);
        const sd_state daughters[] = {v->a, physical(v->b)};
        const double deficit = sd_add_gravitino_tails(parent, daughters[0], daughters[1]);
        sd_add_channel(parent, daughters, 2, narrow < deficit ? 0.0 : narrow - deficit);
    }
}
