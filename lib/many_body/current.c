#include "many_body/current.h"

#include "kinematics/kallen.h"
#include "kinematics/virtuality.h"
#include "two_body/two_body.h"

sd_pair_density sd_pair_density_at(double mass, double m1, double m2)
{
    if (!sd_is_open(mass, m1, m2))
        return (sd_pair_density){0};
    const sd_kallen_factors k = sd_kallen_factors_of(mass, m1, m2);
    const double inverse = 1 / sd_sq(mass);
    const double unit = sqrt(k.sum * k.difference) * inverse / (8 * sd_sq(SD_PI));
    const double sum = sd_sq(m1 + m2) * inverse, difference = sd_sq(m1 - m2) * inverse;
    return (sd_pair_density){
        .vector = {unit * k.difference * (2 + sum) / 3, unit * k.sum * difference},
        .axial = {unit * k.sum * (2 + difference) / 3, unit * k.difference * sum},
    };
}

double sd_current_spectrum(double m, double m_fermion, sd_chiral c, double mass,
                           sd_spectral_density density)
{
    double sum = 0.0;
    if (density.spin_one > 0)
        sum += density.spin_one * sd_width_f_fv(m, m_fermion, mass, c);
    if (density.spin_zero > 0) {
        const sd_chiral divergence = {m * c.right - m_fermion * c.left,
                                      m * c.left - m_fermion * c.right};
        sum += density.spin_zero * sd_width_f_fs(m, m_fermion, mass, divergence) / sd_sq(mass);
    }
    return sum;
}

typedef struct {
    double m, m_fermion, m1, m2;
    sd_chiral c;
    double vector, axial; /* the pair's couplings, squared */
} pair_decay;

static double pair_spectrum(const void *context, double mass)
{
    const pair_decay *d = context;
    const sd_pair_density p = sd_pair_density_at(mass, d->m1, d->m2);
    const sd_spectral_density density = {
        d->vector * p.vector.spin_one + d->axial * p.axial.spin_one,
        d->vector * p.vector.spin_zero + d->axial * p.axial.spin_zero};
    return sd_current_spectrum(d->m, d->m_fermion, d->c, mass, density);
}

double sd_width_to_pair(double m, double m_fermion, sd_chiral c, double m1, double m2,
                        sd_chiral pair)
{
    const pair_decay decay = {m,
                              m_fermion,
                              m1,
                              m2,
                              c,
                              sd_abs2(pair.right + pair.left) / 4,
                              sd_abs2(pair.right - pair.left) / 4};
    return sd_integrate_virtuality(&(sd_virtuality){
        .density = pair_spectrum, .context = &decay, .low = m1 + m2, .high = m - m_fermion});
}
