/* Each amplitude is the coefficient of q^mu p^nu, the one structure that gauge invariance leaves
 * free, with q the photon's momentum and p the vector's. */
#include "loops/higgs_loops.h"

#include "loops/triangle.h"

sd_loop_amplitude sd_scalar_loop(double m, double m_vector, double m1, double m2, double complex g,
                                 double complex z)
{
    return (sd_loop_amplitude){.even = -4 * creal(g * z) * sd_triangle_of(m, m_vector, m1, m2).xy};
}

/* The trace has one mass in it: m1 on either side of the photon, or m2, which flips the chirality
 * between the scalar's vertex and the vector's. */
sd_loop_amplitude sd_fermion_loop(double m, double m_vector, double m1, double m2, sd_chiral c,
                                  sd_chiral z)
{
    const sd_triangle t = sd_triangle_of(m, m_vector, m1, m2);
    const double complex left1 = m1 * c.left * z.left, right1 = m1 * c.right * z.right;
    const double complex left2 = m2 * c.left * z.right, right2 = m2 * c.right * z.left;
    return (sd_loop_amplitude){
        .even = -2 * (creal(left1 + right1) * (t.one - t.y - 2 * t.xy) +
                      creal(left2 + right2) * (t.y - 2 * t.xy)),
        .odd = -2 * (cimag(left1 - right1) * (t.one - t.y) + cimag(left2 - right2) * t.y)};
}

/* Gunion, Haber, Kane and Dawson's A_W, as in arXiv:1703.09717, appendix on the Higgs sector.
 * The photon is the case tan^2(theta) = -1 of the bracket. */
sd_loop_amplitude sd_w_loop(double m, double m_vector, double m_w, double log_slope)
{
    const sd_triangle t = sd_triangle_of(m, m_vector, m_w, m_w);
    const double tan2 = sd_sq(m_vector / m_w) - 1, coupling = m_vector > 0 ? 1 / sqrt(tan2) : 1;
    const double longitudinal = sd_sq(m / m_w) / 2;
    const double complex bracket =
        (3 - tan2) * t.one + ((1 + longitudinal) * tan2 - 5 - longitudinal) * t.xy;
    return (sd_loop_amplitude){.even = -4 * sd_sq(m_w) * coupling * log_slope * bracket};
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
