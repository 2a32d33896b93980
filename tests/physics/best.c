/* The default scheme at thresholds, and on spectra whose masses do not fit their mixings. */
#include "decays/scheme.h"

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

static decays with_radiation(const sd_model *model, sd_particle parent)
{
    sd_settings settings = every_mode("best");
    settings.radiation = true;
    return decays_with(model, settings, parent);
}

/* A right selectron of 1.4 TeV and a bino: the Z comes from the selectron and from the electron. */
START_TEST(radiation_is_listed_on_request_and_has_the_tree_level_rate)
{
    test_point point = heavy_point(200);
    point.model.parameters.m2 = point.model.parameters.mu = 3000;
    const sd_model model = with_running_weak_coupling(spectrum_of(point));
    const sd_particle selectron = SD_SLEPTON + 3;
    const decays all[] = {decays_of(&model, "tree", selectron), with_radiation(&model, selectron),
                          decays_of(&model, "best", selectron)};
    double ratio[SD_COUNT(all)];
    for (int i = 0; i < SD_COUNT(all); i++) {
        ratio[i] = width_to(all[i], CHI_1, 11, 23) / width_to(all[i], CHI_1, 11);
        sd_table_free(all[i].table);
    }
    ck_assert_double_gt(ratio[0], 1e-3);
    assert_close(ratio[1], ratio[0], 0.1);
    ck_assert_double_lt(ratio[2], 1e-6); /* through the heavy neutralinos */
}
END_TEST

START_TEST(radiation_adds_top_and_bottom_through_the_w_but_not_its_resonant_decays)
{
    const sd_model model = spectrum_of(heavy_point(600));
    const decays plain = decays_of(&model, "best", SD_CHARGINO);
    const decays more = with_radiation(&model, SD_CHARGINO);
    ck_assert_double_gt(width_to(more, CHI_1, 6, -5), 5 * width_to(plain, CHI_1, 6, -5));
    ck_assert_double_eq(width_to(more, CHI_1, 12, -11), width_to(plain, CHI_1, 12, -11));
    ck_assert_double_eq(width_to(more, CHI_1, 24), width_to(plain, CHI_1, 24));
    sd_table_free(plain.table);
    sd_table_free(more.table);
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

/* Without the Goldstone boson's strength, a left sbottom far above its stop is very wide. */
START_TEST(a_wide_propagator_far_off_its_shell_is_harmless_or_gets_a_warning)
{
    test_point point = heavy_point(300);
    point.soft.left_squark[2][2] = sd_sq(450);
    sd_model model = with_running_weak_coupling(spectrum_of(point));
    model.mass[SD_SUP + 2] = 450;
    model.mass[SD_GLUINO] = 570;
    model.mass[SD_SDOWN + 2] = _i ? 1100 : 750;
    sd_settings settings = every_mode("best");
    sd_scheme scheme = *settings.scheme;
    scheme.goldstone_equivalence = settings.qcd = false;
    settings.scheme = &scheme;
    const decays wide = decays_with(&model, settings, SD_GLUINO);
    scheme.line_shapes = false;
    const decays narrow = decays_with(&model, settings, SD_GLUINO);
    ck_assert_int_eq(wide.warnings > 0, _i);
    assert_close(width_to(wide, 1000006, -24, -5), width_to(narrow, 1000006, -24, -5),
                 _i ? 0.1 : 0.05);
    sd_table_free(wide.table);
    sd_table_free(narrow.table);
}
END_TEST

static sd_model gauginos(double m1, double m2)
{
    test_point point = heavy_point(500);
    point.model.parameters.m1 = m1;
    point.model.parameters.m2 = m2;
    return spectrum_of(point);
}

static int warnings_of(const sd_model *model, const char *scheme, sd_particle parent)
{
    const decays d = decays_of(model, scheme, parent);
    sd_table_free(d.table);
    return d.warnings;
}

/* Loops raise the winos by 25 GeV. Only the tree-level mixing of masses of one sign is then off. */
START_TEST(a_tree_level_mixing_of_close_gauginos_gets_a_warning)
{
    const double m1 = _i ? -300 : 300;
    const sd_model tree_level = gauginos(m1, 315), consistent = gauginos(m1, 340);
    sd_model with_loops = consistent, masses_only = consistent;
    with_loops.parameters = masses_only.parameters = tree_level.parameters;
    masses_only.mixing = tree_level.mixing;
    const double excess = total_width(&masses_only, "best", SD_CHARGINO) /
                          total_width(&with_loops, "best", SD_CHARGINO);
    assert_close(excess, _i ? 1.0 : sd_sq(40.0 / 15), 0.2);
    ck_assert_int_eq(warnings_of(&masses_only, "best", SD_CHARGINO), _i ? 0 : 1);
    ck_assert_int_eq(warnings_of(&masses_only, "best", SD_CHARGINO + 1), 0);
    ck_assert_int_eq(warnings_of(&masses_only, "tree", SD_CHARGINO), 0);
    ck_assert_int_eq(warnings_of(&with_loops, "best", SD_CHARGINO), 0);
    ck_assert_int_eq(warnings_of(&tree_level, "best", SD_CHARGINO), 0);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, a_tree_level_mixing_of_close_gauginos_gets_a_warning, 0, 2);
    tcase_add_test(tests, widths_are_smooth_at_the_thresholds_of_w_and_z);
    tcase_add_test(tests, widths_are_smooth_at_the_threshold_of_the_top);
    tcase_add_test(tests, a_three_body_mode_goes_on_across_the_threshold_of_one_of_its_diagrams);
    tcase_add_test(tests, an_open_resonance_is_counted_once);
    tcase_add_test(tests, radiation_is_listed_on_request_and_has_the_tree_level_rate);
    tcase_add_test(tests, radiation_adds_top_and_bottom_through_the_w_but_not_its_resonant_decays);
    tcase_add_loop_test(tests, a_wide_propagator_far_off_its_shell_is_harmless_or_gets_a_warning, 0,
                        2);
    tcase_add_test(tests, heavy_sfermions_emit_a_z_as_often_as_a_higgs_boson);
    tcase_add_test(tests, heavy_winos_emit_w_z_and_h_as_two_to_one_to_one);
}
