/* What the uncertainties must do, seen through the public interface. */
#include "../interface/handles.h"

#include <math.h>

enum { RIGHT_SELECTRON = 2000011 };

static sd_options *asking(const char *name, const char *value)
{
    sd_options *options = option(name, value);
    assert_ok(sd_options_set(options, "uncertainties", "true"));
    return options;
}

/* Frees the spectrum. */
static sd_table *estimated(sd_spectrum *spectrum)
{
    return computed(spectrum, option("uncertainties", "true"));
}

static double of_total(const sd_table *table, int pdg)
{
    double uncertainty;
    assert_ok(sd_table_width_uncertainty(table, pdg, &uncertainty));
    return uncertainty / width_of(table, pdg);
}

/* With relative uncertainties. */
typedef struct {
    double width, ratio, of_width, of_ratio;
} line;

static line line_of(const sd_table *table, int pdg, const int to[SD_MAX_DAUGHTERS])
{
    int n = 0;
    while (n < SD_MAX_DAUGHTERS && to[n])
        n++;
    line l;
    assert_ok(sd_table_partial_width(table, pdg, n, to, &l.width));
    assert_ok(sd_table_branching_ratio(table, pdg, n, to, &l.ratio));
    assert_ok(sd_table_partial_width_uncertainty(table, pdg, n, to, &l.of_width));
    assert_ok(sd_table_branching_ratio_uncertainty(table, pdg, n, to, &l.of_ratio));
    ck_assert_double_gt(l.width, 0);
    return (line){l.width, l.ratio, l.of_width / l.width, l.of_ratio / l.ratio};
}

#define LINE(table, pdg, ...) line_of(table, pdg, (int[SD_MAX_DAUGHTERS]){__VA_ARGS__})

static void set_mass(sd_spectrum *spectrum, int pdg, int reference, double gap)
{
    double mass;
    assert_ok(sd_spectrum_get(spectrum, "MASS", reference, 0, &mass));
    assert_ok(sd_spectrum_set(spectrum, "MASS", pdg, 0, fabs(mass) + gap));
}

START_TEST(asking_changes_no_width_and_gives_each_an_uncertainty)
{
    sd_table *plain = computed(example(example_names[_i]), NULL);
    sd_table *table = estimated(example(example_names[_i]));
    int parents, pdg, count, to[SD_MAX_DAUGHTERS];
    assert_ok(sd_table_parent_count(plain, &parents));
    for (int p = 0; p < parents; p++) {
        assert_ok(sd_table_parent(plain, p, &pdg));
        assert_ok(sd_table_channel_count(plain, pdg, &count));
        ck_assert_double_eq(width_of(table, pdg), width_of(plain, pdg));
        double linear_sum = 0.0, width, ratio;
        for (int i = 0; i < count; i++) {
            assert_ok(sd_table_channels(plain, pdg, i, 1, to, &width, &ratio));
            const line l = line_of(table, pdg, to);
            ck_assert(l.width == width && l.ratio == ratio);
            ck_assert(l.of_width >= 0.029 && l.of_ratio >= 0 && l.of_ratio * ratio <= 1);
            linear_sum += ratio * l.of_width;
        }
        ck_assert(count == 0 ||
                  (of_total(table, pdg) > 0.02 && of_total(table, pdg) < 1.01 * linear_sum));
    }
    sd_table_free(plain);
    sd_table_free(table);
}
END_TEST

START_TEST(sole_mode_has_an_exact_ratio_and_the_uncertainty_of_the_total)
{
    sd_table *table = estimated(example("cmssm"));
    const line l = LINE(table, RIGHT_SELECTRON, LIGHTEST_NEUTRALINO, 11);
    ck_assert(l.ratio == 1.0 && l.of_ratio == 0.0);
    ck_assert_double_eq_tol(l.of_width, of_total(table, RIGHT_SELECTRON), 1e-6);
    double stable = 1.0;
    assert_ok(sd_table_width_uncertainty(table, LIGHTEST_NEUTRALINO, &stable));
    ck_assert_double_eq(stable, 0.0);
    sd_table_free(table);
}
END_TEST

START_TEST(conjugate_modes_share_their_uncertainty)
{
    sd_spectrum *spectrum = example("cmssm");
    assert_ok(sd_spectrum_set(spectrum, "MASS", GLUINO, 0, 1000.0));
    assert_ok(sd_spectrum_set(spectrum, "MASS", STOP, 0, 500.0));
    sd_table *table = computed(spectrum, asking("min-br", "0.3"));
    const line l = LINE(table, GLUINO, STOP, -6);
    ck_assert(l.ratio == 0.5 && l.of_ratio == 0.0);
    ck_assert_double_eq_tol(of_total(table, GLUINO) / l.of_width, 1.0, 0.05);
    sd_table_free(table);
}
END_TEST

START_TEST(two_ratios_that_sum_to_one_are_equally_uncertain)
{
    sd_table *table = computed(example("cmssm"), asking("min-br", "0.1"));
    const line a = LINE(table, 1000002, CHARGINO, 1), b = LINE(table, 1000002, 1000023, 2);
    ck_assert_double_eq_tol(a.ratio + b.ratio, 1.0, 1e-14);
    ck_assert_double_eq_tol(a.of_ratio * a.ratio, b.of_ratio * b.ratio, 1e-12);
    ck_assert(a.of_ratio > 0 && a.of_ratio < a.of_width / 2);
    sd_table_free(table);
}
END_TEST

START_TEST(total_does_not_depend_on_the_cut_or_on_splitting_off_shell_bosons)
{
    sd_table *table = estimated(example("cmssm"));
    sd_table *cut = computed(example("cmssm"), asking("min-br", "0.5"));
    sd_table *split = computed(example("cmssm"), asking("split-off-shell", "true"));
    ck_assert_double_eq_tol(of_total(cut, STOP), of_total(table, STOP), 1e-4);
    ck_assert_double_eq_tol(of_total(split, 25), of_total(table, 25), 1e-12);
    const line whole = LINE(table, 25, 24, -24), part = LINE(split, 25, 24, 11, -12);
    ck_assert_double_eq_tol(part.of_width, whole.of_width, 1e-12);
    ck_assert_double_eq_tol(part.of_ratio, whole.of_ratio, 1e-4);
    sd_table_free(table);
    sd_table_free(cut);
    sd_table_free(split);
}
END_TEST

/* (alpha_2/4 pi) (3/4) ln^2(M^2/M_W^2) is 0.2 at 10 TeV. */
START_TEST(heavy_parent_has_the_sudakov_logarithm)
{
    sd_spectrum *spectrum = example("cmssm");
    assert_ok(sd_spectrum_set(spectrum, "MASS", 1000011, 0, 1e4));
    sd_table *table = estimated(spectrum);
    ck_assert_double_eq_tol(LINE(table, 1000011, LIGHTEST_NEUTRALINO, 11).of_width, 0.19, 0.02);
    ck_assert_double_lt(of_total(table, RIGHT_SELECTRON), 0.05);
    sd_table_free(table);
}
END_TEST

/* The fifth power of a gap of 0.1 GeV moves by 28% for 5 MeV, and the electron's mode with it. */
START_TEST(tiny_gap_of_a_chargino_dominates_its_uncertainty)
{
    sd_spectrum *spectrum = example("cmssm");
    set_mass(spectrum, CHARGINO, LIGHTEST_NEUTRALINO, 0.1);
    sd_table *table = estimated(spectrum);
    const double relative = LINE(table, CHARGINO, LIGHTEST_NEUTRALINO, -11, 12).of_width;
    ck_assert_double_gt(relative, 0.276);
    sd_table_free(table);
}
END_TEST

START_TEST(mixing_that_contradicts_the_lagrangian_raises_the_uncertainty)
{
    sd_spectrum *spectrum = example("cmssm");
    const double unmixed[] = {0.1, 0.99498743710662, 0.99498743710662, -0.1};
    assert_ok(sd_spectrum_set_matrix(spectrum, "STOPMIX", 2, 2, unmixed, NULL));
    sd_table *table = estimated(example("cmssm")), *wrong = estimated(spectrum);
    ck_assert_double_lt(LINE(table, STOP, CHARGINO, 5).of_width, 0.15);
    ck_assert_double_gt(LINE(wrong, STOP, CHARGINO, 5).of_width, 0.5);
    sd_table_free(table);
    sd_table_free(wrong);
}
END_TEST

START_TEST(mode_without_qcd_corrections_is_less_certain_than_one_with_them)
{
    sd_table *two_body = estimated(example("cmssm")), *three = estimated(example("heavy-squarks"));
    ck_assert_double_lt(of_total(two_body, GLUINO), 0.07);
    ck_assert_double_gt(of_total(three, GLUINO), 0.12);
    sd_table_free(two_body);
    sd_table_free(three);
}
END_TEST

START_TEST(the_tops_modes_without_squarks_lack_no_squark_loops)
{
    sd_table *table = estimated(example("light-charged-higgs"));
    ck_assert_double_lt(LINE(table, 6, 24, 5).of_width, 0.04);
    ck_assert_double_lt(LINE(table, 6, 37, 5).of_width, 0.07);
    sd_table_free(table);
}
END_TEST

START_TEST(loop_induced_modes_lack_their_next_loop)
{
    sd_spectrum *spectrum = example("cmssm");
    set_mass(spectrum, STOP, LIGHTEST_NEUTRALINO, 40.0);
    sd_table *stop = estimated(spectrum);
    sd_table *inos = estimated(example("higgsinos"));
    ck_assert_double_ge(LINE(stop, STOP, LIGHTEST_NEUTRALINO, 4).of_width, 1.0);
    ck_assert_double_eq_tol(LINE(inos, 1000023, LIGHTEST_NEUTRALINO, 22).of_width, 0.33, 0.03);
    sd_table_free(stop);
    sd_table_free(inos);
}
END_TEST

/* The width moves by over 3% for each MeV of the gap, and takes the electron's along. */
START_TEST(wino_has_an_uncertain_lifetime_and_a_certain_pion)
{
    sd_table *table = estimated(example("wino"));
    ck_assert_double_eq_tol(of_total(table, CHARGINO), 0.19, 0.04);
    ck_assert_double_lt(LINE(table, CHARGINO, LIGHTEST_NEUTRALINO, 211).of_ratio, 0.005);
    sd_table_free(table);
}
END_TEST

static const char *const lesser[][2] = {
    {"scheme", "tree"}, {"scheme", "softsusy"}, {"qcd", "false"}, {"three-body", "false"}};

START_TEST(calculation_without_known_corrections_is_refused)
{
    sd_spectrum *spectrum = example("cmssm");
    sd_options *options = asking(lesser[_i][0], lesser[_i][1]);
    sd_table *table;
    assert_fails(sd_compute_all(spectrum, options, &table), SD_ERROR_ARGUMENT, lesser[_i][0]);
    sd_options_free(options);
    sd_spectrum_free(spectrum);
}
END_TEST

START_TEST(table_that_did_not_ask_has_none)
{
    sd_table *table = computed(example("cmssm"), NULL);
    int has = 1;
    double value;
    assert_ok(sd_table_has_uncertainties(table, &has));
    ck_assert_int_eq(has, 0);
    assert_fails(sd_table_width_uncertainty(table, 25, &value), SD_ERROR_ARGUMENT, "option");
    assert_fails(sd_table_branching_ratio_uncertainty(table, 25, 2, (int[]){5, -5}, &value),
                 SD_ERROR_ARGUMENT, "option");
    sd_table_free(table);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, asking_changes_no_width_and_gives_each_an_uncertainty, 0, EXAMPLES);
    tcase_add_test(tests, sole_mode_has_an_exact_ratio_and_the_uncertainty_of_the_total);
    tcase_add_test(tests, conjugate_modes_share_their_uncertainty);
    tcase_add_test(tests, two_ratios_that_sum_to_one_are_equally_uncertain);
    tcase_add_test(tests, total_does_not_depend_on_the_cut_or_on_splitting_off_shell_bosons);
    tcase_add_test(tests, heavy_parent_has_the_sudakov_logarithm);
    tcase_add_test(tests, tiny_gap_of_a_chargino_dominates_its_uncertainty);
    tcase_add_test(tests, mixing_that_contradicts_the_lagrangian_raises_the_uncertainty);
    tcase_add_test(tests, mode_without_qcd_corrections_is_less_certain_than_one_with_them);
    tcase_add_test(tests, the_tops_modes_without_squarks_lack_no_squark_loops);
    tcase_add_test(tests, loop_induced_modes_lack_their_next_loop);
    tcase_add_test(tests, wino_has_an_uncertain_lifetime_and_a_certain_pion);
    tcase_add_loop_test(tests, calculation_without_known_corrections_is_refused, 0, 4);
    tcase_add_test(tests, table_that_did_not_ask_has_none);
}
