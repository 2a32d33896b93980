/* Harlander and Kant, hep-ph/0509189, section 2, with tau = m^2/(4 m_quark^2) = -(1 - z)^2/(4 z).
 * Their form factors tend to 1 for a heavy quark. */
#include "qcd/higgs_photons.h"

#include "base/quick_log.h"
#include "loops/polylog.h"

static const double zeta2 = SD_PI * SD_PI / 6, zeta3 = 1.2020569031595943;
static const double zeta4 = SD_PI * SD_PI * SD_PI * SD_PI / 90;

/* Below this the closed form cancels, and the series is good to 1e-5. */
static const double heavy_tau = 0.02;
/* A width, about the top's, that tames the Coulomb singularity of a pseudoscalar at tau = 1. */
static const double relative_width = 0.01;

static sd_loop_amplitude heavy_quark(double tau, double log_scale)
{
    return (sd_loop_amplitude){.even = -1 + tau * (122.0 / 135 + tau * 8864.0 / 14175) -
                                       log_scale * tau * (7.0 / 15 + tau * 8.0 / 21),
                               .odd = tau * (16.0 / 9 + tau * 68.0 / 45) -
                                      log_scale * tau * (2.0 / 3 + tau * 32.0 / 45)};
}

/* The terms for the pole mass. r = z/(1 - z)^2. */
static sd_loop_amplitude on_shell_terms(double complex z, double complex l)
{
    const sd_polylogs plus = sd_polylogs_of(z), minus = sd_polylogs_of(-z);
    const double complex r = z / ((1 - z) * (1 - z)), slope = (1 + z) / (1 - z);
    const double complex l2 = l * l, l3 = l2 * l, log_rest = sd_quick_log(1 - z);
    const double complex weight_four = 108 * plus.li4 + 144 * minus.li4 -
                                       64 * (plus.li3 + minus.li3) * l +
                                       (14 * plus.li2 + 8 * minus.li2 + 4 * zeta2) * l2 +
                                       l2 * l2 / 12 + 16 * zeta3 * l + 18 * zeta4;
    const double complex shared = -32 * minus.li3 + (16 * minus.li2 - 4 * zeta2) * l;
    const double complex even =
        -slope * (1 + 2 * r) * weight_four + slope * slope * shared - (28 + 48 * r) * plus.li3 +
        (24 + 32 * r) * plus.li2 * l + (10 + 8 * r) * log_rest * l2 +
        (3 + z * (25 + z * (3 * z - 7))) / (3 * (1 - z) * (1 - z) * (1 - z)) * l3 +
        (4 - 48 * r) * zeta3 + 12 * r * l2 - 12 * slope * l - 20;
    const double complex odd = -(1 + 2 * r) / slope * weight_four + shared - 28 * plus.li3 +
                               24 * plus.li2 * l + 10 * log_rest * l2 + 4 * zeta3 + slope * l3;
    return (sd_loop_amplitude){r * even, 2 * r * odd / 3};
}

/* The scale enters through the derivative of the one-loop form factors by ln(m_quark). */
static sd_loop_amplitude any_quark(double complex tau, double log_scale)
{
    const double complex root = csqrt(1 - 1 / tau), z = -1 / (tau * (1 + root) * (1 + root));
    const double complex l = sd_quick_log(z), f = -l * l / 4, tau_f_prime = l / (2 * root);
    sd_loop_amplitude sum = on_shell_terms(z, l);
    sum.even += log_scale * 3 * (tau + (tau - 2) * f - (tau - 1) * tau_f_prime) / (tau * tau);
    sum.odd += log_scale * 2 * (f - tau_f_prime) / tau;
    return sum;
}

sd_loop_amplitude sd_quark_loop_correction(double m, double m_quark, double scale)
{
    const double tau = sd_sq(m / (2 * m_quark)), log_scale = 2 * log(scale / m_quark);
    const double width = relative_width * exp(-sd_sq(10 * (tau - 1))) + 1e-12;
    const sd_loop_amplitude unit =
        tau < heavy_tau ? heavy_quark(tau, log_scale) : any_quark(tau * (1 + I * width), log_scale);
    return (sd_loop_amplitude){4 * unit.even / 3, 2 * unit.odd};
}
