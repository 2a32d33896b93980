/* Decays through an off-shell tau. */
#include "many_body/current.h"

#include "../support/tables.h"

static const sd_particle stau = SD_SLEPTON + 5;
static const double m_tau = 1.777;

/* A right stau of 300 GeV above a pure bino. */
static sd_model compressed(double gap)
{
    sd_model model = bare_model();
    model.parameters.g_prime = 0.36;
    model.parameters.scale = 300;
    model.parameters.yukawa[SD_LEPTON_TYPE][2] = 0;
    put(&model, stau, 300);
    put(&model, SD_NEUTRALINO, 300 - gap);
    return model;
}

START_TEST(a_pair_gives_the_muons_decay_with_the_electrons_mass)
{
    const double x = sd_sq(0.15 * _i + 1e-3);
    const double f = 1 - 8 * x + 8 * pow(x, 3) - pow(x, 4) - 12 * x * x * log(x);
    assert_close(
        sd_width_to_pair(1, 0, (sd_chiral){2 * SD_SQRT2, 0}, sqrt(x), 0, (sd_chiral){1, 0}),
        f / (192 * sd_cube(SD_PI)), 2e-4);
}
END_TEST

/* From an independent integration over the tau's virtuality. */
START_TEST(a_compressed_stau_has_the_benchmark_widths)
{
    const sd_model wide = compressed(0.5), narrow = compressed(0.1);
    const decays a = decays_of(&wide, "best", stau), b = decays_of(&narrow, "best", stau);
    assert_close(width_to(a, CHI_1, 16, -211), 9.57e-22, 0.01);
    assert_close(width_to(a, CHI_1, 16, 11, -12), 1.05e-22, 0.01);
    assert_close(width_to(a, CHI_1, 16, 13, -14), 6.20e-23, 0.01);
    assert_close(width_to(b, CHI_1, 16, 11, -12), 2.42e-28, 0.01);
    ck_assert_int_eq(b.decay->count, 1);
    sd_table_free(a.table);
    sd_table_free(b.table);
}
END_TEST

/* For a small gap d, the integrals are powers of d. With the bino's coupling c = sqrt2 g' Y, the
 * width to e nu is c^2 G_F^2 d^8 / (5040 pi^5 m m_tau^2) for a right stau. A left one needs no
 * flip of the tau's chirality, which costs it a further 2 d^2 / (3 m_tau^2). */
START_TEST(the_chiralities_differ_by_the_gap_over_the_tau_mass)
{
    const double gap = 0.05;
    sd_model model = compressed(gap);
    model.mass[SD_LEPTON] = 0;
    put(&model, SD_SLEPTON + 2, 300);
    const double right = total_width(&model, "best", stau);
    assert_close(right,
                 2 * sd_sq(0.36 * model.sm.g_fermi) * pow(gap, 8) /
                     (5040 * pow(SD_PI, 5) * 300 * sd_sq(m_tau)),
                 3e-3);
    assert_close(4 * total_width(&model, "best", SD_SLEPTON + 2) / right,
                 2 * sd_sq(gap / m_tau) / 3, 3e-3);
}
END_TEST

/* The tau's width is 2e-12 GeV, so that is the scale on which the two modes join. */
START_TEST(the_width_rises_without_a_jump_through_the_threshold)
{
    sd_model model = compressed(0);
    model.mass[SD_NEUTRALINO] = 2;
    ck_assert_double_lt(largest_kink(model, stau, 2 + m_tau - 5e-12, 1e-13, 52), 0.01);
    double last = 0;
    for (int i = -40; i <= 40; i++) {
        model.mass[stau] = 2 + m_tau + 1e-13 * sinh(0.5 * i);
        const double width = total_width(&model, "best", stau);
        ck_assert_double_gt(width, last);
        ck_assert(last == 0 || width < 2 * last);
        last = width;
    }
}
END_TEST

START_TEST(next_to_the_threshold_the_modes_are_the_taus_own)
{
    const sd_model model = compressed(m_tau - 1e-8);
    const decays d = decays_of(&model, "best", stau);
    assert_close(width_to(d, CHI_1, 16, 11, -12) / d.decay->width, 0.178, 0.06);
    assert_close(width_to(d, CHI_1, 16, -211, 111) / d.decay->width, 0.255, 0.06);
    sd_table_free(d.table);
}
END_TEST

START_TEST(tree_level_has_quarks_and_the_paper_has_nothing)
{
    const sd_model model = compressed(1.0);
    const decays d = decays_of(&model, "tree", stau);
    assert_close(width_to(d, CHI_1, 16, 1, -2), 3 * width_to(d, CHI_1, 16, 11, -12), 2e-3);
    ck_assert_double_eq(width_to(d, CHI_1, 16, -211), 0);
    ck_assert_double_eq(total_width(&model, "softsusy", stau), 0);
    sd_table_free(d.table);
}
END_TEST

/* Crossing: at rest, the two differ by the spin average and the states' normalisation. */
START_TEST(a_bino_just_above_a_stau_decays_to_both_charges)
{
    sd_model model = compressed(1.0);
    const decays down = decays_of(&model, "best", stau);
    model.mass[SD_NEUTRALINO] = 301;
    const decays up = decays_of(&model, "best", SD_NEUTRALINO);
    assert_close(width_to(up, -2000015, 16, -211), width_to(down, CHI_1, 16, -211) / 2, 0.01);
    assert_close(width_to(up, 2000015, -16, 211), width_to(up, -2000015, 16, -211), 1e-12);
    sd_table_free(down.table);
    sd_table_free(up.table);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, a_pair_gives_the_muons_decay_with_the_electrons_mass, 0, 6);
    tcase_add_test(tests, a_compressed_stau_has_the_benchmark_widths);
    tcase_add_test(tests, the_chiralities_differ_by_the_gap_over_the_tau_mass);
    tcase_add_test(tests, the_width_rises_without_a_jump_through_the_threshold);
    tcase_add_test(tests, next_to_the_threshold_the_modes_are_the_taus_own);
    tcase_add_test(tests, tree_level_has_quarks_and_the_paper_has_nothing);
    tcase_add_test(tests, a_bino_just_above_a_stau_decays_to_both_charges);
}
