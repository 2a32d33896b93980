/* The two-body width to a vector of any mass, folded with the pair's spectral density. */
#include "many_body/current.h"
#include "many_body/gravitino.h"

/* The spin-0 part of a light pair's density is left out below this share. */
static const double negligible = 1e-5;

static sd_chiral combine(double complex x, sd_chiral a, double complex y, sd_chiral b)
{
    return (sd_chiral){x * a.left + y * b.left, x * a.right + y * b.right};
}

static double to_vector(const sd_gravitino_pair *d, double mass, sd_supercurrent c)
{
    return d->of_gravitino ? sd_width_g_fv(d->m_gravitino, d->m_fermion, mass, c)
                           : sd_width_f_gv(d->m_fermion, d->m_gravitino, mass, c);
}

static double to_scalar(const sd_gravitino_pair *d, double mass, sd_chiral c)
{
    return d->of_gravitino ? sd_width_g_fs(d->m_gravitino, d->m_fermion, mass, c)
                           : sd_width_f_gs(d->m_fermion, d->m_gravitino, mass, c);
}

static double complex vector_part(sd_chiral c)
{
    return (c.right + c.left) / 2;
}

static double complex axial_part(sd_chiral c)
{
    return (c.right - c.left) / 2;
}

/* A photon has a vector coupling only. The spin-0 part of the massive vector has no pole, and
 * sees only the higgsino. */
static double spectrum(const void *context, double mass)
{
    const sd_gravitino_pair *d = context;
    const sd_vector_exchange *massive = &d->massive;
    const sd_pair_density density = sd_pair_density_at(mass, d->m1, d->m2);
    const double complex denominator = sd_pole_denominator(massive->pole, mass);
    const double complex propagator = conj(denominator) / sd_abs2(denominator);
    const double complex vector = vector_part(massive->pair), axial = axial_part(massive->pair);
    const double complex photon = vector_part(d->photon.pair) / sd_sq(mass);

    const sd_supercurrent sum = {
        combine(vector * propagator, massive->current.gaugino, photon, d->photon.current.gaugino),
        combine(vector * propagator, massive->current.higgsino, 0, (sd_chiral){0})};
    double width = density.vector.spin_one * to_vector(d, mass, sum);
    if (axial != 0.0)
        width += density.axial.spin_one * sd_abs2(axial * propagator) *
                 to_vector(d, mass, massive->current);
    const double spin_zero =
        density.vector.spin_zero * sd_abs2(vector) + density.axial.spin_zero * sd_abs2(axial);
    if (spin_zero > negligible * density.axial.spin_one * sd_abs2(axial))
        width += spin_zero * to_scalar(d, mass, massive->current.higgsino) /
                 (2 * sd_sq(mass * sd_sq(massive->pole.mass)));
    return width;
}

/* The two-body width times the vector's branching ratio to the pair. */
static double on_shell(const sd_gravitino_pair *d)
{
    const sd_vector_exchange *v = &d->massive;
    const sd_pair_density density = sd_pair_density_at(v->pole.mass, d->m1, d->m2);
    const double pair = density.vector.spin_one * sd_abs2(vector_part(v->pair)) +
                        density.axial.spin_one * sd_abs2(axial_part(v->pair));
    return to_vector(d, v->pole.mass, v->current) * SD_PI * pair /
           cimag(sd_pole_denominator(v->pole, v->pole.mass));
}

double sd_width_gravitino_pair(const sd_gravitino_pair *d)
{
    const double gap = d->m_fermion - d->m_gravitino;
    return sd_integrate_virtuality(&(sd_virtuality){
        .density = spectrum,
        .context = d,
        .low = d->m1 + d->m2,
        .high = d->of_gravitino ? -gap : gap,
        .pole = sd_chiral_abs2(d->massive.pair) > 0 ? d->massive.pole : (sd_pole){0},
        .photon_pole = sd_chiral_abs2(d->photon.pair) > 0,
        .on_shell = on_shell(d),
    });
}
