/* The running coupling and masses against published values and a step-by-step integration. */
#include "qcd/running.h"
#include "../support/suite.h"
#include "base/numeric.h"

static sd_qcd qcd_with(double alpha_s, double m_charm, double m_bottom, double m_top)
{
    sd_qcd qcd;
    sd_qcd_init(&qcd, &(sd_qcd_inputs){.m_z = 91.1876,
                                       .alpha_s = alpha_s,
                                       .mass = {4.7e-3, 2.2e-3, 0.095, m_charm, m_bottom, m_top}});
    return qcd;
}

/* d/dln(mu^2) of a + i ln(m), with the coefficients in their analytic form: van Ritbergen,
 * Vermaseren and Larin, hep-ph/9701390 and hep-ph/9703284, where the expansion is in a/4. */
static double complex slope(double complex state, double n)
{
    const double z3 = 1.2020569031596, z4 = 1.0823232337111, z5 = 1.0369277551434;
    const double beta[] = {
        11.0 - 2.0 * n / 3.0, 102.0 - 38.0 * n / 3.0,
        2857.0 / 2.0 - 5033.0 * n / 18.0 + 325.0 * n * n / 54.0,
        149753.0 / 6.0 + 3564.0 * z3 - (1078361.0 / 162.0 + 6508.0 / 27.0 * z3) * n +
            (50065.0 / 162.0 + 6472.0 / 81.0 * z3) * n * n + 1093.0 / 729.0 * n * n * n};
    const double gamma[] = {
        4.0, 202.0 / 3.0 - 20.0 * n / 9.0,
        1249.0 - (2216.0 / 27.0 + 160.0 / 3.0 * z3) * n - 140.0 / 81.0 * n * n,
        4603055.0 / 162.0 + 135680.0 / 27.0 * z3 - 8800.0 * z5 +
            (-91723.0 / 27.0 - 34192.0 / 9.0 * z3 + 880.0 * z4 + 18400.0 / 9.0 * z5) * n +
            (5242.0 / 243.0 + 800.0 / 9.0 * z3 - 160.0 / 3.0 * z4) * n * n +
            (-332.0 / 243.0 + 64.0 / 27.0 * z3) * n * n * n};
    const double a = creal(state);
    double complex sum = 0.0;
    for (int i = 0; i < 4; i++)
        sum -= (beta[i] * a + I * gamma[i]) * pow(a / 4.0, i + 1);
    return sum;
}

static double complex runge_kutta(double complex state, int flavours, double from, double to)
{
    const int steps = 400;
    const double h = 2.0 * log(to / from) / steps;
    for (int i = 0; i < steps; i++) {
        const double complex k1 = slope(state, flavours);
        const double complex k2 = slope(state + h / 2.0 * k1, flavours);
        const double complex k3 = slope(state + h / 2.0 * k2, flavours);
        state += h / 6.0 * (k1 + 2.0 * k2 + 2.0 * k3 + slope(state + h * k3, flavours));
    }
    return state;
}

START_TEST(running_solves_the_renormalisation_group_equations)
{
    const sd_qcd qcd = qcd_with(0.118, 1.275, 4.18, 172.5);
    const double from = 30.0, scales[] = {1.0, 1.5, 4.0, 91.0, 1e3, 1e5};
    for (int n = 3; n <= 6; n++)
        for (int i = 0; i < SD_COUNT(scales); i++) {
            const double complex start = sd_alpha_s_with(&qcd, n, from) / SD_PI +
                                         I * log(sd_running_mass_with(&qcd, n, SD_QUARK_S, from));
            const double complex end = runge_kutta(start, n, from, scales[i]);
            const double tolerance = scales[i] < 2.0 ? 3e-5 : 1e-6;
            assert_close(sd_alpha_s_with(&qcd, n, scales[i]), SD_PI * creal(end), tolerance);
            assert_close(sd_running_mass_with(&qcd, n, SD_QUARK_S, scales[i]), exp(cimag(end)),
                         tolerance);
        }
}
END_TEST

START_TEST(inputs_are_reproduced)
{
    const sd_qcd qcd = qcd_with(0.118, 1.275, 4.18, 172.5);
    assert_close(sd_alpha_s(&qcd, 91.1876), 0.118, 1e-7);
    assert_close(sd_running_mass(&qcd, SD_QUARK_S, 2.0), 0.095, 1e-12);
    assert_close(sd_running_mass(&qcd, SD_QUARK_C, 1.275), 1.275, 1e-12);
    assert_close(sd_running_mass(&qcd, SD_QUARK_B, 4.18), 4.18, 1e-12);
    assert_close(sd_pole_mass(&qcd, SD_QUARK_T, 3), 172.5, 1e-6);
}
END_TEST

/* Chetyrkin et al., arXiv:0907.2110, with alpha_s(M_Z) = 0.1189. */
START_TEST(charm_and_bottom_masses_run_to_their_published_values)
{
    const sd_qcd qcd = qcd_with(0.1189, 1.279, 4.163, 173.1);
    assert_close(sd_running_mass(&qcd, SD_QUARK_C, 3.0), 0.986, 1e-3);
    assert_close(sd_running_mass(&qcd, SD_QUARK_B, 10.0), 3.610, 3e-4);
    assert_close(sd_running_mass(&qcd, SD_QUARK_B, 91.1876), 2.835, 5e-4);
}
END_TEST

/* Marquard et al., arXiv:1502.01030: m_t(m_t) = 163.643 gives 163.643 + 7.557 + 1.617 + 0.501,
 * and m_b(m_b) = 4.163 gives 4.163 + 0.401 + 0.201 + 0.148. */
START_TEST(pole_masses_have_their_published_series)
{
    const sd_qcd qcd = qcd_with(0.1185, 1.279, 4.163, 173.318);
    assert_close(sd_running_mass_with(&qcd, 6, SD_QUARK_T, 163.643), 163.643, 2e-4);
    assert_close(sd_pole_mass(&qcd, SD_QUARK_B, 1), 4.564, 5e-4);
    assert_close(sd_pole_mass(&qcd, SD_QUARK_B, 2), 4.765, 5e-4);
    assert_close(sd_bottom_pole_mass(&qcd), 4.913, 5e-4);
}
END_TEST

/* Baer et al., hep-ph/0207126: m_b(m_b) = 4.20 and alpha_s = 0.1172 give 2.83 at M_Z. */
START_TEST(dr_bar_values_agree_with_the_literature)
{
    const sd_qcd qcd = qcd_with(0.1172, 1.275, 4.2, 174.3);
    assert_close(sd_dr_bar_mass(&qcd, SD_QUARK_B, 91.1876), 2.83, 1e-2);
    assert_close(1.0 / sd_dr_bar_alpha_s(&qcd, 91.1876), 1.0 / 0.1172 - 1.0 / (4.0 * SD_PI), 2e-3);
}
END_TEST

START_TEST(any_input_gives_finite_values)
{
    const double alphas[] = {0.0, 0.05, 0.118, 0.2, 5.0}, masses[] = {0.0, 1.0, 5.0, 1e5};
    for (int i = 0; i < SD_COUNT(alphas); i++)
        for (int j = 0; j < 64; j++) {
            const sd_qcd qcd =
                qcd_with(alphas[i], masses[j % 4], masses[j / 4 % 4], masses[j / 16]);
            for (int k = 0; k < SD_COUNT(masses); k++) {
                const double alpha_s = sd_alpha_s(&qcd, masses[k]);
                ck_assert(alpha_s > 0.0 && alpha_s < 1.0);
                for (sd_quark q = SD_QUARK_D; q <= SD_QUARK_T; q++)
                    ck_assert(isfinite(sd_running_mass(&qcd, q, masses[k])));
            }
        }
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, running_solves_the_renormalisation_group_equations);
    tcase_add_test(tests, inputs_are_reproduced);
    tcase_add_test(tests, charm_and_bottom_masses_run_to_their_published_values);
    tcase_add_test(tests, pole_masses_have_their_published_series);
    tcase_add_test(tests, dr_bar_values_agree_with_the_literature);
    tcase_add_test(tests, any_input_gives_finite_values);
}
