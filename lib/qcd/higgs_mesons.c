#include "qcd/higgs_mesons.h"

#include "kinematics/gauss.h"
#include "kinematics/kallen.h"

static const double f_pi = 0.0924, pi0_mass = 0.13498, pi0_width = 7.8e-9;
/* The cut on the momentum in the two-meson loops: Oller and Oset, hep-ph/9702314. */
static const double cutoff = 0.9;

/* dln(Lambda_QCD)/dphi of the three-flavour theory. */
static double scale_slope(const sd_light_couplings *c)
{
    return 2.0 / 27 * creal(c->heavy);
}

/* dln(m_meson^2)/dphi: the mean of its quarks' slopes, weighted by their masses, and Lambda's. */
static double meson_slope(const sd_light_couplings *c, bool is_kaon)
{
    const double light = c->m_up + c->m_down, strange = is_kaon ? 2 * c->m_strange : 0.0;
    const double sum = creal(c->m_up * c->up + c->m_down * c->down + strange * c->strange);
    return (light + strange > 0 ? sum / (light + strange) : 0.0) + scale_slope(c);
}

static double complex two_meson_loop(double s, double mass)
{
    const double complex velocity = csqrt(1 - sd_sq(2 * mass) / s);
    const double complex bubble = velocity * (clog(1 + velocity) - clog(1 - velocity) - I * SD_PI);
    return (bubble - 2 * log((cutoff + hypot(cutoff, mass)) / mass)) / sd_sq(4 * SD_PI);
}

/* Voloshin's theorem, from the trace anomaly, times (1 - V G)^-1 with the lowest-order amplitudes
 * V: Meissner and Oller, hep-ph/0005253. That generates the f0(500) and the f0(980). */
sd_scalar_form_factors sd_scalar_form_factors_of(double m, const sd_light_couplings *c)
{
    const double s = m * m, pion_norm = sqrt(1.5), kaon_norm = SD_SQRT2;
    const double pions =
        pion_norm * (scale_slope(c) * s + meson_slope(c, false) * sd_sq(SD_PION_MASS));
    const double kaons =
        kaon_norm * (scale_slope(c) * s + meson_slope(c, true) * sd_sq(SD_KAON_MASS));
    const double v11 = -(s - sd_sq(SD_PION_MASS) / 2) / sd_sq(f_pi);
    const double v12 = -sqrt(3.0) * s / sd_sq(2 * f_pi), v22 = -3 * s / sd_sq(2 * f_pi);
    const double complex g1 = two_meson_loop(s, SD_PION_MASS), g2 = two_meson_loop(s, SD_KAON_MASS);
    const double complex determinant = (1 - v11 * g1) * (1 - v22 * g2) - v12 * v12 * g1 * g2;
    return (sd_scalar_form_factors){
        ((1 - v22 * g2) * pions + v12 * g2 * kaons) / (determinant * pion_norm),
        ((1 - v11 * g1) * kaons + v12 * g1 * pions) / (determinant * kaon_norm)};
}

static double isospin_breaking(const sd_light_couplings *c)
{
    return c->m_down + c->m_up > 0 ? (c->m_down - c->m_up) / (c->m_down + c->m_up) : 0.0;
}

/* The coupling to the isovector axial current, once the total phase is in the light masses. */
static double isovector_coupling(const sd_light_couplings *c)
{
    return cimag(c->up - c->down) - isospin_breaking(c) * sd_total_phase(c);
}

/* Bauer, Neubert and Thamm, arXiv:1708.00443. z is the squared mass of a pair over m^2. */
sd_three_pion_widths sd_three_pion_widths_of(double m, const sd_light_couplings *c)
{
    if (m <= 3 * SD_PION_MASS)
        return (sd_three_pion_widths){0};
    const double pion = SD_PION_MASS / m, r = sd_sq(pion), range = sd_sq(1 - pion) - 4 * r;
    double flat = 0.0, sloped = 0.0;
    for (int i = 0; i < SD_GAUSS_POINTS; i++) {
        const double angle = SD_PI * sd_gauss_nodes[i], z = 4 * r + range * (1 - cos(angle)) / 2;
        const double density = sd_gauss_weights[i] * SD_PI * range * sin(angle) / 2 *
                               sqrt(fmax((1 - 4 * r / z) * sd_kallen(1, sqrt(z), pion), 0.0));
        flat += density;
        sloped += density * sd_sq(z - r);
    }
    const double amplitude = isovector_coupling(c) * sd_sq(SD_PION_MASS) / (2 * f_pi * (1 - r));
    const double norm = sd_sq(amplitude) * m / (256 * sd_cube(SD_PI));
    return (sd_three_pion_widths){norm * flat / 6, norm * sloped};
}

/* A meson's loop counts as far as its mass does not follow Lambda. */
static double complex meson_loop(double m, const sd_light_couplings *c, bool is_kaon)
{
    const double mass = is_kaon ? SD_KAON_MASS : SD_PION_MASS;
    const double vertex = -sd_sq(mass) * (meson_slope(c, is_kaon) - 2 * scale_slope(c));
    return sd_scalar_loops(m, 0.0, mass, vertex).photon.even;
}

/* CP-even: Leutwyler and Shifman, Phys. Lett. B221, 384. CP-odd: the anomaly and the pi0 pole. */
sd_loop_amplitude sd_hadronic_photon_amplitude(double m, const sd_light_couplings *c)
{
    const double anomaly = cimag(4 * c->up + c->down + c->strange) / 3 -
                           (5.0 / 3 + isospin_breaking(c)) * sd_total_phase(c) / 2;
    const double complex pole = m * m / (sd_sq(pi0_mass) - m * m - I * pi0_mass * pi0_width);
    return (sd_loop_amplitude){.even = 8.0 / 3 * scale_slope(c) + meson_loop(m, c, false) +
                                       meson_loop(m, c, true),
                               .odd = 2 * anomaly + pole * isovector_coupling(c)};
}
