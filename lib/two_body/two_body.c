/* With a = m^2 - (m1 + m2)^2 and b = m^2 - (m1 - m2)^2, every |M|^2 is a sum of positive terms. */
#include "two_body/two_body.h"

#include "kinematics/kallen.h"

double sd_width_s_ff(double m, double m1, double m2, sd_chiral c)
{
    const sd_kallen_factors k = sd_kallen_factors_of(m, m1, m2);
    const double scalar = sd_abs2(c.left + c.right), pseudoscalar = sd_abs2(c.left - c.right);
    return sd_two_body_phase_space(m, m1, m2) * (scalar * k.sum + pseudoscalar * k.difference) / 2;
}

double sd_width_s_ss(double m, double m1, double m2, double complex g)
{
    return sd_two_body_phase_space(m, m1, m2) * sd_abs2(g);
}

/* (m +- m_fermion)^2 - m_boson^2: the strengths of the S wave and of the P wave. */
typedef struct {
    double s, p;
} waves;

static waves waves_of(double m, double m_fermion, double m_boson)
{
    const double sum = m + m_fermion, gap = m - m_fermion;
    return (waves){(sum - m_boson) * (sum + m_boson), sd_max(gap - m_boson, 0.0) * (gap + m_boson)};
}

double sd_width_f_fs(double m, double m_fermion, double m_scalar, sd_chiral c)
{
    const waves w = waves_of(m, m_fermion, m_scalar);
    const double scalar = sd_abs2(c.left + c.right), pseudoscalar = sd_abs2(c.left - c.right);
    return sd_two_body_phase_space(m, m_fermion, m_scalar) * (scalar * w.s + pseudoscalar * w.p) /
           4;
}

double sd_width_s_sv(double m, double m_scalar, double m_vector, double complex g)
{
    return sd_two_body_phase_space(m, m_scalar, m_vector) * sd_abs2(g) *
           sd_kallen(m, m_scalar, m_vector) / sd_sq(m_vector);
}

/* Two transverse polarisations and the longitudinal one. */
double sd_width_s_vv(double m, double m1, double m2, double complex g)
{
    const double polarisations = 3 + sd_kallen(m, m1, m2) / sd_sq(2 * m1 * m2);
    return sd_two_body_phase_space(m, m1, m2) * sd_abs2(g) * polarisations;
}

/* In each bracket, 2 is the transverse polarisations and the ratio the longitudinal one. */
double sd_width_f_fv(double m, double m_fermion, double m_vector, sd_chiral c)
{
    const waves w = waves_of(m, m_fermion, m_vector);
    const double vector = sd_abs2(c.left + c.right) * (2 + sd_sq((m + m_fermion) / m_vector));
    const double axial = sd_abs2(c.left - c.right) * (2 + sd_sq((m - m_fermion) / m_vector));
    return sd_two_body_phase_space(m, m_fermion, m_vector) * (vector * w.p + axial * w.s) / 4;
}

double sd_width_v_ff(double m, double m1, double m2, sd_chiral c)
{
    const sd_kallen_factors k = sd_kallen_factors_of(m, m1, m2);
    const double vector = sd_abs2(c.left + c.right) * (2 + sd_sq((m1 + m2) / m));
    const double axial = sd_abs2(c.left - c.right) * (2 + sd_sq((m1 - m2) / m));
    return sd_two_body_phase_space(m, m1, m2) * (vector * k.difference + axial * k.sum) / 6;
}
