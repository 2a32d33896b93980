#include "decays/goldstone.h"

/* Squared couplings at high energy, in the units of a coupling to a scalar. */
typedef struct {
    double transverse, longitudinal, goldstone;
} strengths;

static strengths of_fermions(double m, double m_a, double m_v, sd_chiral gauge, sd_chiral scalar)
{
    const sd_chiral divergence = {m * gauge.right - m_a * gauge.left,
                                  m * gauge.left - m_a * gauge.right};
    return (strengths){2 * sd_chiral_abs2(gauge), sd_chiral_abs2(divergence) / sd_sq(m_v),
                       sd_chiral_abs2(scalar)};
}

/* Scalars emit no transverse bosons; the strength at a splitting of M_V takes their place. */
static strengths of_scalars(double m, double m_a, double m_v, double complex gauge,
                            double complex scalar)
{
    const double at_threshold = sd_abs2(gauge) * sd_sq(m + m_a);
    return (strengths){at_threshold, at_threshold * sd_sq((m - m_a) / m_v), sd_abs2(scalar)};
}

sd_vertex sd_with_goldstone_strength(const sd_parent *parent, sd_vertices *vertices, sd_state s,
                                     const sd_vertex *v)
{
    const sd_particle boson = sd_particle_of(v->b);
    if (!parent->settings->scheme->goldstone_equivalence || (boson != SD_W && boson != SD_Z) ||
        !sd_is_sparticle(sd_particle_of(s)))
        return *v;
    const sd_state goldstone =
        sd_state_of(boson == SD_W ? SD_GOLDSTONE_W : SD_GOLDSTONE_Z) + (v->b & 1);
    const sd_vertex scalar = sd_vertex_between(vertices, s, v->a, goldstone);
    const double m = sd_mass_of(parent->model, s), m_a = sd_mass_of(parent->model, v->a);
    const double m_v = parent->model->mass[boson];
    const strengths w = sd_numbers_of(s)->spin == SD_FERMION
                            ? of_fermions(m, m_a, m_v, v->c, scalar.c)
                            : of_scalars(m, m_a, m_v, v->g, scalar.g);
    if (!(w.transverse > 0))
        return *v;
    const double factor = sqrt((w.goldstone + w.transverse) / (w.longitudinal + w.transverse));
    return (sd_vertex){.a = v->a, .b = v->b, .c = {factor * v->c.left, factor * v->c.right}};
}
