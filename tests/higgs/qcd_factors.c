/* QCD corrections against their limits and their published values. */
#include "../support/suite.h"
#include "qcd/higgs_etas.h"
#include "qcd/higgs_gluons.h"
#include "qcd/higgs_photons.h"
#include "qcd/higgs_quarks.h"
#include "qcd/top.h"

#include <gsl/gsl_sf_dilog.h>
#include <stdbool.h>

static const sd_chiral scalar = {1.0, 1.0}, pseudoscalar = {I, -I};

/* Drees and Hikasa, as printed in arXiv:1703.09717. */
static double equal_mass_factor(double b, bool is_scalar)
{
    const double x = (1 - b) / (1 + b), l = -log(x), b2 = b * b;
    const double a = (1 + b2) * (4 * gsl_sf_dilog(x) + 2 * gsl_sf_dilog(-x) -
                                 3 * l * log(2 / (1 + b)) - 2 * l * log(b)) -
                     3 * b * log(4 / (1 - b2)) - 4 * b * log(b);
    const double rest =
        is_scalar ? (3 + b2 * (34 - 13 * b2)) / (16 * b2 * b) * l + 3 * (7 * b2 - 1) / (8 * b2)
                  : (19 + b2 * (2 + 3 * b2)) / (16 * b) * l + 3 * (7 - b2) / 8;
    return 4.0 / 3 * (a / b + rest);
}

START_TEST(two_mass_factor_has_the_equal_mass_one_as_a_limit)
{
    const double velocities[] = {0.01, 0.3, 0.7, 0.99, 0.9999};
    for (int i = 0; i < SD_COUNT(velocities); i++) {
        const double b = velocities[i];
        const sd_yukawa_leg quark = {sqrt(1 - b * b) / 2, 1.0};
        assert_close(sd_quark_pair_nlo(1, quark, quark, scalar), equal_mass_factor(b, true), 1e-7);
        assert_close(sd_quark_pair_nlo(1, quark, quark, pseudoscalar), equal_mass_factor(b, false),
                     1e-7);
    }
}
END_TEST

/* The heavy-light correlator: Broadhurst, Phys. Lett. B101, 423. */
START_TEST(two_mass_factor_has_the_one_mass_one_as_a_limit)
{
    for (int i = 1; i < 10; i += 2) {
        const double x = i / 10.0, log_x = log(x), log_rest = log(1 - x);
        const double on_shell = 9.0 / 4 + 2 * gsl_sf_dilog(x) + log_x * log_rest -
                                1.5 * log(1 / x - 1) - log_rest + x * log(1 / x - 1) -
                                x / (1 - x) * log_x;
        const sd_yukawa_leg heavy = {sqrt(x), 1.0}, massless = {0};
        assert_close(sd_quark_pair_nlo(1, heavy, massless, (sd_chiral){.left = 1}),
                     4 * on_shell / 3, 1e-7);
        assert_close(sd_quark_pair_nlo(1, massless, heavy, (sd_chiral){.right = 1}),
                     4 * on_shell / 3, 1e-7);
    }
}
END_TEST

START_TEST(running_couplings_leave_no_mass_logarithm)
{
    const sd_yukawa_leg first = {2e-3, 0.0}, second = {1e-7, 0.0};
    assert_close(sd_quark_pair_nlo(1, first, second, (sd_chiral){1.0, 0.3}), 17.0 / 3, 1e-4);
}
END_TEST

START_TEST(unequal_quarks_attract_as_coulomb_says)
{
    const sd_yukawa_leg first = {0.7, 1.0}, second = {0.3, 1.0};
    const double gap = 1e-7, velocity = sqrt(2 * gap / (0.7 * 0.3));
    assert_close(sd_quark_pair_nlo(1 + gap, first, second, pseudoscalar),
                 4 * SD_PI * SD_PI / (3 * velocity), 1e-3);
}
END_TEST

static sd_qcd standard_qcd(double alpha_s)
{
    sd_qcd qcd;
    sd_qcd_init(&qcd,
                &(sd_qcd_inputs){91.1876, alpha_s, {4.7e-3, 2.2e-3, 0.095, 1.275, 4.18, 172.5}});
    return qcd;
}

/* Baikov, Chetyrkin and Kuhn, hep-ph/0511063, and Baikov and Chetyrkin, hep-ph/0604194, who have
 * 152.5 and 381.5 for m = 120 and m_top = 175. */
START_TEST(five_flavour_series_have_their_published_coefficients)
{
    const double quarks[] = {1, 5.6667, 29.147, 41.758, -825.7},
                 gluons[] = {1, 17.9167, 152.5, 381.5};
    for (int n = 0; n < SD_COUNT(quarks); n++)
        assert_close(sd_massless_quark_series(5).c[n], quarks[n], 3e-4);
    for (int n = 0; n < SD_COUNT(gluons); n++)
        assert_close(sd_even_gluon_series(120, 175, 5).c[n], gluons[n], 3e-4);
}
END_TEST

/* Halving alpha_s must divide what is left of the dependence by 2^(order + 1). */
START_TEST(scale_dependence_is_of_the_next_order)
{
    const sd_qcd strong = standard_qcd(0.02), weak = standard_qcd(0.01);
    const sd_qcd_series series[] = {sd_even_gluon_series(91, 173, 5),
                                    sd_odd_gluon_series(91, 173, 5), sd_massless_quark_series(5)};
    for (int i = 0; i < SD_COUNT(series); i++) {
        const double ratio = (sd_series_rescaled(&strong, &series[i], 91.1876, 2) - 1) /
                             (sd_series_rescaled(&weak, &series[i], 91.1876, 2) - 1);
        assert_close(log2(ratio), series[i].order + 1, 0.04);
    }
}
END_TEST

/* The series and the closed form were published apart, and must meet. */
START_TEST(two_loop_photon_amplitude_joins_its_heavy_quark_series)
{
    const double m = 2 * sqrt(0.02);
    for (int scale = 1; scale <= 3; scale += 2) {
        const sd_loop_amplitude series = sd_quark_loop_correction(m * (1 - 1e-9), 1, scale);
        const sd_loop_amplitude closed = sd_quark_loop_correction(m * (1 + 1e-9), 1, scale);
        ck_assert_double_le(cabs(series.even - closed.even), 3e-5);
        ck_assert_double_le(cabs(series.odd - closed.odd), 3e-5);
    }
    assert_close(creal(sd_quark_loop_correction(1e-3, 1, 1).even), -4.0 / 3, 1e-6);
}
END_TEST

static sd_loop_amplitude one_loop(double m, double mass)
{
    return sd_fermion_loops(m, 0, mass, -mass * (1 + I)).photon;
}

START_TEST(two_loop_photon_amplitude_undoes_the_running_of_the_mass)
{
    const double masses[] = {4.0, 40.0, 100.0}, step = 1e-5;
    for (int i = 0; i < SD_COUNT(masses); i++) {
        const double mass = masses[i];
        sd_loop_amplitude change = sd_quark_loop_correction(125, mass, mass * exp(0.5));
        sd_loop_add(&change, -1, sd_quark_loop_correction(125, mass, mass));
        const double size = cabs(change.even) + cabs(change.odd);
        sd_loop_add(&change, 0.5 / step, one_loop(125, mass * exp(-step)));
        sd_loop_add(&change, -0.5 / step, one_loop(125, mass * exp(step)));
        ck_assert_double_le(cabs(change.even) + cabs(change.odd), 1e-6 * size);
    }
}
END_TEST

/* Kotsky and Yakovlev, hep-ph/9708485: the double logarithms are 1 - (C_F a/24) ln^2(m^2/m_q^2). */
START_TEST(two_loop_photon_amplitude_has_the_light_quark_double_logarithm)
{
    double ratio[3];
    for (int i = 0; i < 3; i++) {
        const double mass = exp(-6.0 - 3 * i);
        ratio[i] = creal(sd_quark_loop_correction(1, mass, mass).odd / one_loop(1, mass).odd);
    }
    assert_close((ratio[0] - 2 * ratio[1] + ratio[2]) / (2 * 36), -1.0 / 18, 0.05);
}
END_TEST

START_TEST(top_factors_have_their_known_values_and_obey_goldstone_equivalence)
{
    assert_close(sd_top_to_vector_nlo(sd_sq(80.385 / 172.5)), -2.0 / 3 * 3.756, 2e-4);
    assert_close(sd_top_to_scalar_nlo(1e-8) - 8.0 / 3, sd_top_to_vector_nlo(1e-8), 1e-6);
    /* The limit of Carena, Garcia, Nierste and Wagner, hep-ph/9912516. */
    assert_close(sd_top_to_scalar_nlo(1 - 1e-7), 7 - 8 * SD_PI * SD_PI / 9 - 2 * log(1e-7), 1e-5);
}
END_TEST

static const sd_light_couplings like_higgs = {1, 1, 1, 3, 0.0022, 0.0047, 0.095};

/* Voloshin: (2/9) (m^2 + 11 m_pi^2/2), up to the rescattering. */
START_TEST(pion_form_factor_starts_from_the_low_energy_theorem)
{
    const double m = 0.05;
    assert_close(creal(sd_scalar_form_factors_of(m, &like_higgs).pions),
                 2.0 / 9 * (m * m + 5.5 * sd_sq(SD_PION_MASS)), 0.1);
}
END_TEST

/* By Watson's theorem the phase is that of pi pi scattering: about 39 degrees at 0.5 GeV and 82 at
 * 0.8 GeV. The f0(980) is a peak just below the kaons' threshold. */
START_TEST(pion_form_factor_has_the_phase_shift_and_the_f0)
{
    assert_close(carg(sd_scalar_form_factors_of(0.5, &like_higgs).pions) * 180 / SD_PI, 39, 0.3);
    assert_close(carg(sd_scalar_form_factors_of(0.8, &like_higgs).pions) * 180 / SD_PI, 82, 0.3);
    double peak = 0, height = 0;
    for (int mev = 600; mev < 1200; mev++) {
        const double size = cabs(sd_scalar_form_factors_of(mev / 1e3, &like_higgs).pions);
        peak = size > height ? mev : peak;
        height = fmax(size, height);
    }
    assert_close(peak, 980, 0.02);
}
END_TEST

/* For an axion E/N - 5/3 - (m_d - m_u)/(m_d + m_u); a rotation of the light quarks by opposite
 * phases moves only their own anomaly, and far above the pion's mass nothing at all. */
START_TEST(light_pseudoscalar_has_the_anomaly_of_an_axion)
{
    const sd_light_couplings heavy_quark = {.heavy = I, .m_up = 1, .m_down = 2};
    assert_close(creal(sd_hadronic_photon_amplitude(1e-4, &heavy_quark).odd), -2.0, 1e-6);
    const sd_light_couplings isovector = {.up = I, .down = -I, .m_up = 1, .m_down = 2};
    assert_close(creal(sd_hadronic_photon_amplitude(1e-4, &isovector).odd), 2.0, 1e-6);
    ck_assert_double_le(cabs(sd_hadronic_photon_amplitude(100, &isovector).odd), 1e-5);
}
END_TEST

/* At lowest order eta -> 3 pi has the same amplitudes, and the ratio 3/2 at threshold. Far above it
 * the neutral mode has the massless phase space m/(512 pi^3). */
START_TEST(three_pion_widths_have_their_limits)
{
    const sd_light_couplings c = {.up = I, .down = -I, .m_up = 1, .m_down = 1};
    const sd_three_pion_widths low = sd_three_pion_widths_of(3.0001 * SD_PION_MASS, &c);
    assert_close(low.neutral / low.charged, 1.5, 1e-3);
    const double m = 100, amplitude = sd_sq(SD_PION_MASS) / 0.0924;
    assert_close(sd_three_pion_widths_of(m, &c).neutral,
                 sd_sq(amplitude) * m / (6 * 512 * sd_cube(SD_PI)), 1e-3);
}
END_TEST

/* Far above the mesons their poles undo the anomaly, as the loops of light quarks vanish. What is
 * left is of the order of the squared mass of the pion over the eta's. */
START_TEST(meson_poles_cancel_the_anomaly_of_light_quarks)
{
    const sd_light_couplings couplings[] = {
        {.up = I, .down = I, .heavy = -2 * I, .m_up = 1, .m_down = 2},
        {.strange = I, .m_up = 1, .m_down = 2},
        {.heavy = I, .m_up = 1, .m_down = 2},
    };
    for (const sd_light_couplings *c = couplings; c < couplings + SD_COUNT(couplings); c++) {
        const double complex pion = sd_hadronic_photon_amplitude(100, c).odd;
        ck_assert_double_gt(cabs(pion), 0.9);
        ck_assert_double_lt(cabs(pion + sd_eta_mixing_of(100, c).photons), 0.08);
    }
}
END_TEST

/* The Particle Data Group's branching ratios to two photons, over those to the leading pions. */
START_TEST(pseudoscalar_on_an_eta_decays_as_that_meson)
{
    const sd_light_couplings c = {.strange = 1e-6 * I, .m_up = 1, .m_down = 2};
    const double masses[] = {0.547862, 0.95778}, ratios[] = {0.394 / 0.326, 0.0231 / 0.425};
    for (int i = 0; i < 2; i++) {
        const sd_eta_mixing e = sd_eta_mixing_of(masses[i], &c);
        const double photons =
            sd_width_photon_photon(masses[i], 1 / 137.036, (sd_loop_amplitude){.odd = e.photons});
        assert_close(photons / e.width[i ? SD_TO_CHARGED_PIONS_AND_ETA : SD_TO_THREE_NEUTRAL_PIONS],
                     ratios[i], 0.05);
    }
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, meson_poles_cancel_the_anomaly_of_light_quarks);
    tcase_add_test(tests, pseudoscalar_on_an_eta_decays_as_that_meson);
    tcase_add_test(tests, two_mass_factor_has_the_equal_mass_one_as_a_limit);
    tcase_add_test(tests, two_mass_factor_has_the_one_mass_one_as_a_limit);
    tcase_add_test(tests, running_couplings_leave_no_mass_logarithm);
    tcase_add_test(tests, unequal_quarks_attract_as_coulomb_says);
    tcase_add_test(tests, five_flavour_series_have_their_published_coefficients);
    tcase_add_test(tests, scale_dependence_is_of_the_next_order);
    tcase_add_test(tests, two_loop_photon_amplitude_joins_its_heavy_quark_series);
    tcase_add_test(tests, two_loop_photon_amplitude_undoes_the_running_of_the_mass);
    tcase_add_test(tests, two_loop_photon_amplitude_has_the_light_quark_double_logarithm);
    tcase_add_test(tests, top_factors_have_their_known_values_and_obey_goldstone_equivalence);
    tcase_add_test(tests, pion_form_factor_starts_from_the_low_energy_theorem);
    tcase_add_test(tests, pion_form_factor_has_the_phase_shift_and_the_f0);
    tcase_add_test(tests, light_pseudoscalar_has_the_anomaly_of_an_axion);
    tcase_add_test(tests, three_pion_widths_have_their_limits);
}
