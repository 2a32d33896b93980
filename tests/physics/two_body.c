/* The kernels against textbook widths, and against each other at high energy. */
#include "two_body/two_body.h"

#include "../support/suite.h"

static const double g_fermi = 1.1663787e-5, m_w = 80.385, m_top = 172.5;

static sd_chiral weak_current(void)
{
    return (sd_chiral){.left = sqrt(2 * SD_SQRT2 * g_fermi) * m_w};
}

START_TEST(cp_even_width_is_beta_squared_times_cp_odd)
{
    const double even = sd_width_s_ff(400, m_top, m_top, (sd_chiral){0.7, 0.7});
    const double odd = sd_width_s_ff(400, m_top, m_top, (sd_chiral){-0.7 * I, 0.7 * I});
    const double beta = sqrt(1 - sd_sq(2 * m_top / 400));
    assert_close(odd, 0.49 * 400 * beta / (8 * SD_PI), 1e-14);
    assert_close(even / odd, beta * beta, 1e-14);
}
END_TEST

START_TEST(top_and_w_have_their_textbook_widths)
{
    const double x = sd_sq(m_w / m_top), unit = g_fermi / (SD_SQRT2 * SD_PI);
    assert_close(sd_width_f_fv(m_top, 0, m_w, weak_current()),
                 unit / 8 * sd_cube(m_top) * sd_sq(1 - x) * (1 + 2 * x), 1e-13);
    assert_close(sd_width_v_ff(m_w, 0, 0, weak_current()), unit / 6 * sd_cube(m_w), 1e-13);
}
END_TEST

START_TEST(a_vector_current_is_s_wave_and_an_axial_one_p_wave)
{
    const double m = 400, beta = sqrt(1 - sd_sq(2 * m_top / m)), unit = m / (12 * SD_PI);
    assert_close(sd_width_v_ff(m, m_top, m_top, (sd_chiral){1, 1}),
                 unit * beta * (3 - beta * beta) / 2, 1e-13);
    assert_close(sd_width_v_ff(m, m_top, m_top, (sd_chiral){-1, 1}), unit * sd_cube(beta), 1e-13);
}
END_TEST

START_TEST(a_higgs_boson_has_its_textbook_width_to_w_pairs)
{
    const double m = 300, x = sd_sq(m_w / m), g = 2 * sd_sq(m_w) * sqrt(SD_SQRT2 * g_fermi);
    assert_close(sd_width_s_vv(m, m_w, m_w, g),
                 g_fermi * sd_cube(m) / (8 * SD_SQRT2 * SD_PI) * sqrt(1 - 4 * x) *
                     (1 - 4 * x + 12 * x * x),
                 1e-13);
}
END_TEST

START_TEST(a_light_vector_is_emitted_as_its_goldstone_boson)
{
    const double m = 1000, m_a = 600, m_v = 0.1;
    const sd_chiral c = {0.3 + 0.2 * I, -0.5 * I + 0.1};
    const sd_chiral goldstone = {(m * c.right - m_a * c.left) / m_v,
                                 (m * c.left - m_a * c.right) / m_v};
    assert_close(sd_width_f_fv(m, m_a, m_v, c), sd_width_f_fs(m, m_a, m_v, goldstone), 1e-6);
    assert_close(sd_width_s_sv(m, m_a, m_v, 1),
                 sd_width_s_ss(m, m_a, m_v, (m * m - m_a * m_a) / m_v), 1e-6);
}
END_TEST

START_TEST(widths_keep_their_digits_at_a_gap_of_one_kev)
{
    const double gap = ldexp(1, -20), m = 1024 + gap;
    assert_close(sd_width_f_fs(m, 1024, 0, (sd_chiral){1, 1}), gap / (2 * SD_PI), 1e-8);
    assert_close(sd_width_f_fs(m, 1024, 0, (sd_chiral){-I, I}), sd_cube(gap) / (8 * SD_PI * m * m),
                 1e-8);
    ck_assert(sd_width_s_ss(m, 1024, gap, 1) == 0.0);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, cp_even_width_is_beta_squared_times_cp_odd);
    tcase_add_test(tests, top_and_w_have_their_textbook_widths);
    tcase_add_test(tests, a_vector_current_is_s_wave_and_an_axial_one_p_wave);
    tcase_add_test(tests, a_higgs_boson_has_its_textbook_width_to_w_pairs);
    tcase_add_test(tests, a_light_vector_is_emitted_as_its_goldstone_boson);
    tcase_add_test(tests, widths_keep_their_digits_at_a_gap_of_one_kev);
}
