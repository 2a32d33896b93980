/* Each amplitude is the coefficient of q^mu p^nu, the one structure that gauge invariance leaves
 * free, with q the photon's momentum and p the vector's. */
#include "loops/higgs_loops.h"

sd_loop_amplitude sd_mixed_scalar_loop(double m, double m_vector, double m1, double m2,
                                       double complex g, double complex z)
{
    return (sd_loop_amplitude){.even = -4 * creal(g * z) *
                                       sd_mixed_triangle_of(m, m_vector, m1, m2).xy};
}

/* The trace has one mass in it: m1, or m2, which flips the chirality between the scalar's vertex
 * and the vector's. */
sd_loop_amplitude sd_mixed_fermion_loop(double m, double m_vector, double m1, double m2,
                                        sd_chiral c, sd_chiral z)
{
    const sd_mixed_triangle t = sd_mixed_triangle_of(m, m_vector, m1, m2);
    const double complex left1 = m1 * c.left * z.left, right1 = m1 * c.right * z.right;
    const double complex left2 = m2 * c.left * z.right, right2 = m2 * c.right * z.left;
    return (sd_loop_amplitude){
        .even = -2 * (creal(left1 + right1) * (t.first - 2 * t.xy) +
                      creal(left2 + right2) * (t.second - 2 * t.xy)),
        .odd = -2 * (cimag(left1 - right1) * t.first + cimag(left2 - right2) * t.second)};
}

/* Gunion, Haber, Kane and Dawson's A_W, as in arXiv:1703.09717, appendix on the Higgs sector.
 * The photon is the case tan^2(theta) = -1. */
static double complex w_bracket(sd_plain_triangle t, double longitudinal, double tan2)
{
    return (3 - tan2) * t.one + ((1 + longitudinal) * tan2 - 5 - longitudinal) * t.xy;
}

sd_diagonal_loops sd_w_loops(double m, double m_vector, double m_w, double log_slope)
{
    const sd_plain_triangles t = sd_plain_triangles_of(m, m_vector, m_w);
    const double tan2 = sd_sq(m_vector / m_w) - 1, coupling = m_vector > 0 ? 1 / sqrt(tan2) : 1;
    const double longitudinal = sd_sq(m / m_w) / 2, factor = -4 * sd_sq(m_w) * log_slope;
    return (sd_diagonal_loops){
        {.even = factor * w_bracket(t.photon, longitudinal, -1.0)},
        {.even = factor * coupling * w_bracket(t.vector, longitudinal, tan2)}};
}

static double strength(double m, sd_loop_amplitude amplitude)
{
    return sd_cube(m / SD_PI) * (sd_abs2(amplitude.even) + sd_abs2(amplitude.odd));
}

double sd_width_photon_photon(double m, double alpha, sd_loop_amplitude amplitude)
{
    return sd_sq(alpha) * strength(m, amplitude) / 256;
}

double sd_width_photon_vector(double m, double m_vector, double alpha_photon, double alpha_vector,
                              sd_loop_amplitude amplitude)
{
    if (m <= m_vector)
        return 0.0;
    return alpha_photon * alpha_vector * sd_cube(1 - sd_sq(m_vector / m)) * strength(m, amplitude) /
           128;
}

double sd_width_gluon_gluon(double m, double alpha_s, sd_loop_amplitude amplitude)
{
    return sd_sq(alpha_s) * strength(m, amplitude) / 128;
}
