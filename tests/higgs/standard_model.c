/* A decoupled h has the widths of the Standard Model's Higgs boson, at any mass. */
#include "widths.h"

static const int modes[][2] = {{5, -5},  {15, -15}, {13, -13}, {4, -4}, {21, 21},
                               {22, 22}, {22, 23},  {24, -24}, {23, 23}};

/* LHC Higgs Cross Section Working Group, arXiv:1610.07922, without electroweak corrections. */
static const struct {
    double mass, width[SD_COUNT(modes)];
} yellow_report[] = {
    {110,
     {0.00217, 0.0002275, 8.058e-07, 0.0001063, 0.0002198, 5.699e-06, 1.114e-06, 0.0001327,
      1.234e-05}},
    {125,
     {0.002406, 0.0002587, 9.159e-07, 0.0001178, 0.0003185, 9.428e-06, 6.266e-06, 0.0008489,
      0.0001066}},
    {160,
     {0.002938, 0.0003313, 1.172e-06, 0.0001438, 0.0006629, 4.336e-05, 9.587e-05, 0.07105,
      0.003402}},
    {200,
     {0.003519, 0.0004144, 1.466e-06, 0.0001723, 0.001325, 7.535e-05, 0.0002512, 1.013, 0.3521}},
};

START_TEST(widths_are_those_of_the_yellow_report)
{
    for (int i = 0; i < SD_COUNT(yellow_report); i++) {
        const sd_model model = standard_model_limit(i, yellow_report[i].mass);
        tables t = tables_of(&model, "best");
        for (int k = 0; k < SD_COUNT(modes); k++)
            assert_close(width_of(&t, 25, modes[k][0], modes[k][1]), yellow_report[i].width[k],
                         0.025);
        release(&t);
    }
}
END_TEST

/* Below the threshold its values, 0.001317 and 0.006306, are those of an amplitude with the wrong
 * sign between the virtual top and W. The right sign gives the factors here. */
START_TEST(top_pairs_are_near_the_yellow_report_on_both_sides_of_their_threshold)
{
    const double masses[] = {310, 330, 400, 600};
    const double widths[] = {0.001317 * 1.254, 0.006306 * 1.222, 4.315, 19.94};
    for (int i = 0; i < SD_COUNT(masses); i++) {
        const sd_model model = standard_model_limit(1, masses[i]);
        assert_close(one_width(&model, "best", 25, 6, -6), widths[i], masses[i] < 345 ? 0.04 : 0.1);
    }
}
END_TEST

/* The pole mass with a fixed-order factor leaves a large logarithm. */
START_TEST(the_paper_has_too_much_b_bbar_and_no_qcd_too_little)
{
    const sd_model model = standard_model_limit(1, 125);
    tables best = tables_of(&model, "best"), bare = tables_with(&model, "best", false);
    assert_close(one_width(&model, "softsusy", 25, 5, -5) / width_of(&best, 25, 5, -5), 1.55, 0.05);
    assert_close(width_of(&best, 25, 5, -5) / width_of(&bare, 25, 5, -5), 1.26, 0.015);
    assert_close(width_of(&best, 25, 21, 21) / width_of(&bare, 25, 21, 21), 1.87, 0.02);
    release(&best);
    release(&bare);
}
END_TEST

static void assert_smooth(int a, int b, double from, double to, double step)
{
    sd_model model = standard_model_limit(1, from);
    double logs[3] = {0};
    for (int i = 0; from + i * step < to; i++) {
        model.mass[SD_HIGGS] = from + i * step;
        tables t = tables_of(&model, "best");
        logs[i % 3] = log(a ? width_of(&t, 25, a, b) : total_of(&t, 25));
        release(&t);
        if (i >= 2)
            ck_assert_msg(fabs(logs[i % 3] - 2 * logs[(i + 2) % 3] + logs[(i + 1) % 3]) < 0.02,
                          "a kink at %g GeV", model.mass[SD_HIGGS]);
    }
}

START_TEST(widths_are_smooth_across_the_thresholds_of_w_z_and_top)
{
    assert_smooth(24, -24, 150, 170, 0.25);
    assert_smooth(23, 23, 172, 192, 0.25);
    assert_smooth(6, -6, 330, 355, 0.1);
}
END_TEST

START_TEST(total_width_is_smooth_where_mesons_give_way_to_partons)
{
    assert_smooth(0, 0, 1.1, 3.4, 0.01);
}
END_TEST

/* From 1 MeV up, for both parities. A pseudoscalar cannot go to two pions. */
START_TEST(no_light_higgs_boson_is_stable)
{
    sd_model model = scaled_point(1, 0, 60).model;
    for (int i = 0; i < 60; i++) {
        const double mass = 1e-3 * pow(1.17, i);
        model.mass[SD_HIGGS] = model.mass[SD_HIGGS + 3] = mass;
        tables t = tables_of(&model, "best");
        ck_assert(total_of(&t, 25) > 0 && total_of(&t, 36) > 0);
        ck_assert_int_eq(width_of(&t, 25, 211, -211) > 0, mass > 0.276 && mass < 2);
        ck_assert_int_eq(width_of(&t, 25, 4, -4) > 0, mass > 3.734);
        ck_assert_int_eq(width_of(&t, 25, 5, -5) > 0, mass > 10.558);
        ck_assert_double_eq(width_of(&t, 36, 211, -211), 0);
        ck_assert(mass > 4.5 || warns_of(&t, "factor of several"));
        release(&t);
    }
}
END_TEST

/* At 0.5 GeV the low-energy theorem alone gives a ratio of 1.9, and the pions attract. */
START_TEST(pions_outweigh_muons_for_a_light_scalar)
{
    sd_model model = standard_model_limit(1, 0.5);
    const double low =
        1.5 * one_width(&model, "best", 25, 211, -211) / one_width(&model, "best", 25, 13, -13);
    ck_assert(low > 2 * 1.9 && low < 5 * 1.9);
    model.mass[SD_HIGGS] = 0.98;
    ck_assert(one_width(&model, "best", 25, 211, -211) >
              20 * one_width(&model, "best", 25, 13, -13));
}
END_TEST

/* With m_b = 0 and alpha_s = 0.1077 the widths are 1.481 and 1.353; the b's mass takes 0.3%. */
START_TEST(top_has_its_nlo_width_to_b_w)
{
    sd_model model = standard_model_limit(1, 125);
    model.mass[SD_CHARGED_HIGGS] = 140;
    tables t = tables_of(&model, "best"), bare = tables_with(&model, "best", false);
    assert_close(width_of(&bare, 6, 5, 24), 1.481 * 0.997, 1e-3);
    assert_close(width_of(&t, 6, 5, 24), 1.353 * 0.997, 1e-3);
    release(&t);
    release(&bare);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, widths_are_those_of_the_yellow_report);
    tcase_add_test(tests, top_pairs_are_near_the_yellow_report_on_both_sides_of_their_threshold);
    tcase_add_test(tests, the_paper_has_too_much_b_bbar_and_no_qcd_too_little);
    tcase_add_test(tests, widths_are_smooth_across_the_thresholds_of_w_z_and_top);
    tcase_add_test(tests, total_width_is_smooth_where_mesons_give_way_to_partons);
    tcase_add_test(tests, no_light_higgs_boson_is_stable);
    tcase_add_test(tests, pions_outweigh_muons_for_a_light_scalar);
    tcase_add_test(tests, top_has_its_nlo_width_to_b_w);
}
