#include "decays/goldstone.h"

/* Loops change the Goldstone boson's coupling by up to this share. A smaller mismatch is more
 * likely to be such a correction, which the file's masses hold, than a fault of its mixing. */
static const double loop_effect = 0.25;

/* A current has the strength (transverse + splitting^2/M_V^2) |gauge|^2, of which the second term
 * should be |goldstone|^2. Returns the gauge coupling that makes it so. */
static double complex matched(double complex gauge, double complex goldstone, double transverse,
                              double splitting_over_m_v)
{
    const double wanted = transverse * sd_abs2(gauge) + sd_abs2(goldstone);
    const double given = (transverse + sd_sq(splitting_over_m_v)) * sd_abs2(gauge);
    if (!(given > 0 && wanted > 0))
        return gauge;
    const double mismatch = log(wanted / given) / 2, excess = sd_sq(sd_sq(mismatch / loop_effect));
    return gauge * exp(mismatch * excess / (1 + excess));
}

/* The divergences of the vector and the axial current are the scalar and pseudoscalar densities. */
static sd_chiral of_fermions(double m, double m_a, double m_v, sd_chiral gauge, sd_chiral scalar)
{
    const double complex vector =
        matched(gauge.right + gauge.left, scalar.left + scalar.right, 2, (m - m_a) / m_v);
    const double complex axial =
        matched(gauge.right - gauge.left, scalar.left - scalar.right, 2, (m + m_a) / m_v);
    return (sd_chiral){(vector - axial) / 2, (vector + axial) / 2};
}

/* There is no transverse emission; the strength at a splitting of M_V stands for it. */
static double complex of_scalars(const sd_model *model, sd_state s, const sd_vertex *v,
                                 double complex goldstone)
{
    const double m = sd_mass_of(model, s), m_a = sd_mass_of(model, v->a);
    return matched(v->g, goldstone / (m + m_a), 1, (m - m_a) / sd_mass_of(model, v->b));
}

sd_vertex sd_goldstone_vertex(sd_vertices *vertices, sd_state s, const sd_vertex *v)
{
    return sd_vertex_between(vertices, s, v->a, sd_goldstone_of(v->b));
}

sd_vertex sd_match_to_goldstone(const sd_model *model, sd_vertices *vertices, sd_state s,
                                const sd_vertex *v)
{
    const sd_vertex scalar = sd_goldstone_vertex(vertices, s, v);
    sd_vertex result = *v;
    if (sd_numbers_of(s)->spin == SD_FERMION)
        result.c = of_fermions(sd_mass_of(model, s), sd_mass_of(model, v->a),
                               sd_mass_of(model, v->b), v->c, scalar.c);
    else
        result.g = of_scalars(model, s, v, scalar.g);
    return result;
}

double sd_response_to_goldstone(const sd_model *model, sd_state s, const sd_vertex *v,
                                double complex goldstone, double factor)
{
    const double before = sd_abs2(of_scalars(model, s, v, goldstone));
    return before > 0 ? sd_abs2(of_scalars(model, s, v, goldstone * sqrt(factor))) / before : 1.0;
}
