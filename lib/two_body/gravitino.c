#include "two_body/gravitino.h"

#include "kinematics/kallen.h"
#include "two_body/two_body.h"

/* The spin sum of a gravitino, contracted with sqrt2 k on both sides, is that of a fermion times
 * 4/3 of the square of k's space part in the gravitino's rest frame. */
static double derivative_squared(double m, double m1, double m2, double m_gravitino)
{
    return sd_is_open(m, m1, m2) ? sd_kallen(m, m1, m2) / (3 * sd_sq(m_gravitino)) : 0.0;
}

double sd_width_s_fg(double m, double m_fermion, double m_gravitino, sd_chiral c)
{
    return derivative_squared(m, m_fermion, m_gravitino, m_gravitino) *
           sd_width_s_ff(m, m_fermion, m_gravitino, c);
}

double sd_width_f_gs(double m, double m_gravitino, double m_scalar, sd_chiral c)
{
    return derivative_squared(m, m_gravitino, m_scalar, m_gravitino) *
           sd_width_f_fs(m, m_gravitino, m_scalar, c);
}

double sd_width_g_fs(double m, double m_fermion, double m_scalar, sd_chiral c)
{
    return derivative_squared(m, m_fermion, m_scalar, m) *
           sd_width_f_fs(m, m_fermion, m_scalar, c) / 2;
}

/* The sum of |M|^2 over the helicities in the gravitino's rest frame, for fermion -> gravitino
 * vector with couplings g and h that have no gamma5. A gamma5 changes the sign of m. */
static double helicity_sum(double m, double m_gravitino, double m_vector, double complex g,
                           double complex h)
{
    const double sum = m + m_gravitino, gap = m - m_gravitino, s = sd_sq(m_vector);
    const double norm = fmax(fabs(sum) - m_vector, 0.0) * (fabs(sum) + m_vector);
    const double energy = (gap * sum - s) / (2 * m_gravitino);
    const double three_halves = sd_abs2(g * gap + h);
    const double transverse = sd_abs2(g * ((gap * m - s) / m_gravitino) + h);
    const double longitudinal = s > 0 ? sd_abs2(g * s + h * energy) / s : 0.0;
    return 2 * norm * (three_halves + (transverse + 2 * longitudinal) / 3);
}

static double both_parities(double m_fermion, double m_gravitino, double m_vector, sd_chiral g,
                            sd_chiral h)
{
    return (helicity_sum(m_fermion, m_gravitino, m_vector, g.right + g.left, h.right + h.left) +
            helicity_sum(-m_fermion, m_gravitino, m_vector, g.right - g.left, h.right - h.left)) /
           4;
}

double sd_width_f_gv(double m, double m_gravitino, double m_vector, sd_supercurrent c)
{
    return sd_two_body_phase_space(m, m_gravitino, m_vector) *
           both_parities(m, m_gravitino, m_vector, c.gaugino, c.higgsino) / 2;
}

/* Reversing the chain turns gamma^mu P_L into -gamma^mu P_R. */
double sd_width_g_fv(double m, double m_fermion, double m_vector, sd_supercurrent c)
{
    const sd_chiral reversed = {-c.gaugino.right, -c.gaugino.left};
    return sd_two_body_phase_space(m, m_fermion, m_vector) *
           both_parities(m_fermion, m, m_vector, reversed, c.higgsino) / 4;
}

/* (m^2 - m_partner^2)^4 / (16 pi F^2 m^3), with F = sqrt3 m_gravitino M_Planck. */
double sd_width_goldstino(double m, double m_partner, double m_gravitino, double overlap)
{
    if (!sd_is_open(m, m_partner, m_gravitino))
        return 0.0;
    const double splitting = (m - m_partner) * (m + m_partner);
    return overlap * sd_sq(sd_sq(splitting) / m_gravitino) / (48 * SD_PI * sd_cube(m));
}
