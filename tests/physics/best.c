/* The default scheme at thresholds, and on spectra whose masses do not fit their mixings. */
#include "../support/tables.h"

/* Heavy but for what a test brings down. */
static test_point heavy_point(double scale)
{
    test_point point = random_point(5, 0);
    sd_parameters *p = &point.model.parameters;
    p->m1 = scale, p->m2 = 2 * scale, p->mu = 3 * scale, p->m3 = 5 * scale;
    point.soft.m_a_squared = sd_sq(6 * scale);
    for (int i = 0; i < SD_GENERATIONS; i++) {
        point.soft.left_squark[i][i] = point.soft.left_slepton[i][i] = sd_sq(6 * scale);
        for (sd_matter_type type = 0; type < SD_TYPES; type++)
            point.soft.right[type][i][i] = sd_sq(7 * scale);
    }
    return point;
}

static sd_model spectrum_of(test_point point)
{
    ck_assert(diagonalise(&point));
    point.model.mass[SD_HIGGS] = 125;
    return point.model;
}

/* The largest second difference of ln(width) as the parent's mass crosses `threshold`. */
static double worst_kink(sd_model model, sd_particle parent, double threshold, double step)
{
    double worst = 0.0, before = 0.0, last = 0.0;
    for (int i = -12; i <= 12; i++) {
        model.mass[parent] = threshold + i * step;
        const double now = log(total_width(&model, "best", parent));
        ck_assert(isfinite(now));
        worst = i > -11 ? fmax(worst, fabs(now - 2 * last + before)) : 0.0;
        before = last, last = now;
    }
    return worst;
}

/* Fine steps show a cusp at the threshold, and coarse ones a step where the resonance fades. */
static void assert_smooth(const sd_model *model, sd_particle parent, double threshold)
{
    ck_assert_double_lt(worst_kink(*model, parent, threshold, 0.05), 0.015);
    ck_assert_double_lt(worst_kink(*model, parent, threshold + 30, 1.5), 0.03);
}

START_TEST(widths_are_smooth_at_the_thresholds_of_w_and_z)
{
    const sd_model model = spectrum_of(heavy_point(200));
    const double lightest = model.mass[SD_NEUTRALINO];
    assert_smooth(&model, SD_CHARGINO, lightest + model.mass[SD_W]);
    sd_model without_higgs = model;
    without_higgs.mass[SD_HIGGS] = 200;
    assert_smooth(&without_higgs, SD_NEUTRALINO + 1, lightest + model.mass[SD_Z]);
}
END_TEST

START_TEST(widths_are_smooth_at_the_threshold_of_the_top)
{
    test_point point = heavy_point(300);
    point.soft.right[SD_UP_TYPE][2][2] = sd_sq(450);
    sd_model model = spectrum_of(point);
    assert_smooth(&model, SD_SUP + 2, model.mass[SD_NEUTRALINO] + model.mass[SD_TOP]);
    model.mass[SD_SUP + 2] = 450;
    assert_smooth(&model, SD_GLUINO, 450 + model.mass[SD_TOP]);
}
END_TEST

START_TEST(a_three_body_mode_goes_on_across_the_threshold_of_one_of_its_diagrams)
{
    test_point point = heavy_point(200);
    point.model.parameters.m2 = 260;
    point.soft.left_slepton[0][0] = sd_sq(300);
    sd_model model = spectrum_of(point);
    double width[2];
    for (int above = 0; above < 2; above++) {
        model.mass[SD_SLEPTON + 3] = model.mass[SD_NEUTRALINO + 1] + (above ? -0.01 : 0.01);
        const decays d = decays_of(&model, "best", SD_NEUTRALINO + 1);
        ck_assert((width_to(d, 2000011, -11) > 0) == above);
        width[above] = width_to(d, CHI_1, 11, -11);
        sd_table_free(d.table);
    }
    ck_assert_double_gt(width[0], 0);
    assert_close(width[1], width[0], 0.01);
}
END_TEST

START_TEST(an_open_resonance_is_counted_once)
{
    const sd_model model = spectrum_of(heavy_point(400));
    const decays d = decays_of(&model, "best", SD_CHARGINO);
    assert_close(d.decay->width, width_to(d, CHI_1, 24), 0.02);
    sd_table_free(d.table);
}
END_TEST

/* Stops of 10 TeV, strongly mixed at tree level, which loops then pull 8 times as far apart. */
START_TEST(heavy_sfermions_emit_a_z_as_often_as_a_higgs_boson)
{
    test_point point = heavy_point(10000);
    sd_parameters *p = &point.model.parameters;
    point.soft.left_squark[2][2] = sd_sq(10200);
    point.soft.right[SD_UP_TYPE][2][2] = sd_sq(9900);
    p->trilinear[SD_UP_TYPE][2][2] = 8000;
    sd_model model = spectrum_of(point);
    model.mass[SD_SUP + 5] = model.mass[SD_SUP + 2] + 2400;

    const decays best = decays_of(&model, "best", SD_SUP + 5);
    const decays tree = decays_of(&model, "tree", SD_SUP + 5);
    assert_close(width_to(best, 1000006, 23), width_to(best, 1000006, 25), 0.25);
    ck_assert_double_gt(width_to(tree, 1000006, 23), 20 * width_to(tree, 1000006, 25));
    sd_table_free(best.table);
    sd_table_free(tree.table);
}
END_TEST

/* A wino of 10 TeV, 400 GeV above the higgsinos at tree level and 1200 GeV after loops. */
START_TEST(heavy_winos_emit_w_z_and_h_as_two_to_one_to_one)
{
    test_point point = heavy_point(12000);
    point.model.parameters.m2 = 10000;
    point.model.parameters.mu = 9600;
    sd_model model = spectrum_of(point);
    model.mass[SD_CHARGINO + 1] += 800;
    const decays d = decays_of(&model, "best", SD_CHARGINO + 1);
    const double to_h = width_to(d, CHARGINO, 25);
    assert_close(width_to(d, CHARGINO, 23), to_h, 0.2);
    assert_close(width_to(d, CHI_1, 24) + width_to(d, CHI_2, 24), 2 * to_h, 0.2);
    sd_table_free(d.table);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, widths_are_smooth_at_the_thresholds_of_w_and_z);
    tcase_add_test(tests, widths_are_smooth_at_the_threshold_of_the_top);
    tcase_add_test(tests, a_three_body_mode_goes_on_across_the_threshold_of_one_of_its_diagrams);
    tcase_add_test(tests, an_open_resonance_is_counted_once);
    tcase_add_test(tests, heavy_sfermions_emit_a_z_as_often_as_a_higgs_boson);
    tcase_add_test(tests, heavy_winos_emit_w_z_and_h_as_two_to_one_to_one);
}
