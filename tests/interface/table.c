/* Tables filled by hand: the cut, the order, the look-ups and the writers. */
#include "handles.h"

#include "table/builder.h"
#include "table/off_shell.h"
#include "table/write.h"

#include <stdlib.h>

static sd_table *empty_table(void)
{
    sd_table *table = sd_table_new();
    table->origin.scheme = "tree";
    return table;
}

/* A chargino of width 10, and a stable neutralino. */
static sd_table *chargino_table(double min_br)
{
    sd_table *table = empty_table();
    assert_ok(sd_table_open_parent(table, CHARGINO, 300));
    assert_ok(sd_table_add_channel(table, (int[]){LIGHTEST_NEUTRALINO, 2, -1}, 3, 1));
    assert_ok(sd_table_add_channel(table, (int[]){LIGHTEST_NEUTRALINO, 24}, 2, 6));
    assert_ok(sd_table_add_channel(table, (int[]){LIGHTEST_NEUTRALINO, 37}, 2, 0));
    assert_ok(sd_table_add_channel(table, (int[]){-1000015, 16}, 2, 3));
    sd_table_close_parent(table, min_br);
    assert_ok(sd_table_open_parent(table, LIGHTEST_NEUTRALINO, 100));
    sd_table_close_parent(table, min_br);
    return table;
}

static double ratio_of(const sd_table *table, int pdg, int count, const int *daughters)
{
    double ratio;
    assert_ok(sd_table_branching_ratio(table, pdg, count, daughters, &ratio));
    return ratio;
}

START_TEST(cut_rescales_the_ratios_and_leaves_the_widths)
{
    sd_table *table = chargino_table(0.2);
    int count;
    double widths[2], ratios[2];
    assert_ok(sd_table_channel_count(table, CHARGINO, &count));
    ck_assert_int_eq(count, 2);
    assert_ok(sd_table_channels(table, CHARGINO, 0, 2, NULL, widths, ratios));
    ck_assert(width_of(table, CHARGINO) == 10 && widths[0] == 6 && widths[1] == 3);
    assert_close(ratios[0], 2.0 / 3, 1e-15);
    assert_close(ratios[1], 1.0 / 3, 1e-15);
    sd_table_free(table);
}
END_TEST

START_TEST(no_cut_takes_the_leading_channel)
{
    sd_table *table = chargino_table(1);
    ck_assert(ratio_of(table, CHARGINO, 2, (int[]){24, LIGHTEST_NEUTRALINO}) == 1);
    sd_table_free(table);
}
END_TEST

START_TEST(channel_of_width_zero_is_never_listed)
{
    sd_table *table = chargino_table(0);
    ck_assert_int_eq(sd_table_find(table, CHARGINO)->count, 3);
    sd_table_free(table);
}
END_TEST

START_TEST(negative_channel_poisons_the_total_rather_than_vanish)
{
    sd_table *table = empty_table();
    assert_ok(sd_table_open_parent(table, 25, 125));
    assert_ok(sd_table_add_channel(table, (int[]){5, -5}, 2, 1));
    assert_ok(sd_table_add_channel(table, (int[]){21, 21}, 2, -1e-9));
    sd_table_close_parent(table, 1e-6);
    ck_assert_double_nan(sd_table_find(table, 25)->width);
    sd_table_free(table);
}
END_TEST

START_TEST(final_state_is_found_in_any_order_and_not_by_its_conjugate)
{
    sd_table *table = chargino_table(0);
    assert_close(ratio_of(table, CHARGINO, 3, (int[]){-1, LIGHTEST_NEUTRALINO, 2}), 0.1, 1e-15);
    ck_assert(ratio_of(table, CHARGINO, 3, (int[]){1, LIGHTEST_NEUTRALINO, -2}) == 0);
    ck_assert(ratio_of(table, CHARGINO, 2, (int[]){24, 24}) == 0);
    ck_assert(ratio_of(table, CHARGINO, 2, (int[]){LIGHTEST_NEUTRALINO, 2}) == 0);
    sd_table_free(table);
}
END_TEST

START_TEST(antiparticle_has_the_conjugate_channels)
{
    sd_table *table = chargino_table(0);
    int daughters[SD_MAX_DAUGHTERS];
    double width;
    assert_ok(sd_table_channels(table, -CHARGINO, 0, 1, daughters, NULL, NULL));
    ck_assert_mem_eq(daughters, ((int[SD_MAX_DAUGHTERS]){LIGHTEST_NEUTRALINO, -24}),
                     sizeof daughters);
    assert_close(ratio_of(table, -CHARGINO, 2, (int[]){1000015, -16}), 0.3, 1e-15);
    assert_fails(sd_table_width(table, -LIGHTEST_NEUTRALINO, &width), SD_ERROR_NOT_FOUND, "parent");
    sd_table_free(table);
}
END_TEST

/* hbar = 6.582119569e-25 GeV s and hbar c = 0.1973269804 GeV fm (CODATA 2018). */
START_TEST(lifetime_is_hbar_over_the_width)
{
    sd_table *table = chargino_table(0);
    double seconds, metres;
    assert_ok(sd_table_lifetime(table, CHARGINO, &seconds));
    assert_ok(sd_table_ctau(table, CHARGINO, &metres));
    assert_close(seconds, 6.582119569e-26, 1e-9);
    assert_close(metres, 0.1973269804e-16, 1e-9);
    assert_ok(sd_table_ctau(table, LIGHTEST_NEUTRALINO, &metres));
    ck_assert(metres == INFINITY);
    sd_table_free(table);
}
END_TEST

static void assert_written_like_printf(double value)
{
    char expected[32];
    sd_text text = {0};
    snprintf(expected, sizeof expected, "%.8E", value);
    sd_put_scientific(&text, value);
    assert_ok(sd_text_finish(&text, &(sd_report){0}));
    ck_assert_str_eq(text.bytes, expected);
    free(text.bytes);
}

START_TEST(numbers_are_written_as_printf_would)
{
    assert_written_like_printf(0);
    for (int exponent = -120; exponent <= 120; exponent++) {
        const double power = pow(10, exponent);
        assert_written_like_printf(power);
        assert_written_like_printf(nextafter(power, 0));
        assert_written_like_printf(9.999999996 * power);
        assert_written_like_printf(9.999999994 * power);
        assert_written_like_printf((5 + 4 * sin(exponent)) * power);
    }
}
END_TEST

START_TEST(every_particle_has_names_that_lead_back_to_it)
{
    const sd_naming naming = {.mass_ordered = _i & 1, .singlet = _i & 2};
    for (sd_state s = 0; s < SD_STATES; s++) {
        if (sd_is_goldstone(sd_particle_of(s)) || (s & 1 && sd_numbers_of(s)->self_conjugate))
            continue;
        const char *name = sd_name_of(naming, sd_pdg_of(s));
        ck_assert_ptr_nonnull(name);
        ck_assert_int_eq(sd_code_of(naming, name), sd_pdg_of(s));
        ck_assert_int_eq(sd_antiparticle(sd_pdg_of(s)), sd_pdg_of(sd_anti(s)));
    }
}
END_TEST

START_TEST(codes_in_mass_order_have_no_flavour_names)
{
    const sd_naming by_mass = {.mass_ordered = true};
    ck_assert_str_eq(sd_name_of(by_mass, STOP), "~u_3");
    ck_assert_str_eq(sd_name_of(by_mass, -2000011), "~l_4+");
    ck_assert_int_eq(sd_code_of(by_mass, "~t_1"), 0);
    ck_assert_int_eq(sd_code_of((sd_naming){0}, "~u_1"), 0);
    ck_assert_int_eq(sd_code_of((sd_naming){0}, "~tau_1"), 1000015);
}
END_TEST

START_TEST(warning_cannot_break_out_of_its_line_or_string)
{
    sd_table *table = empty_table();
    table->warnings = malloc(sizeof(char *));
    table->warnings[table->warning_count++] = strdup("a#\"\\\nDECAY 25 0\x1b\xe9");
    sd_text slha = {0}, json = {0};
    sd_write_slha(&slha, table, false);
    sd_write_json(&json, table);
    assert_ok(sd_text_finish(&slha, &(sd_report){0}));
    assert_ok(sd_text_finish(&json, &(sd_report){0}));
    ck_assert_ptr_nonnull(strstr(slha.bytes, "\n     3   a?\"\\?DECAY 25 0??\n"));
    ck_assert_ptr_nonnull(strstr(json.bytes, "\"a#\\\"\\\\?DECAY 25 0??\""));
    free(slha.bytes);
    free(json.bytes);
    sd_table_free(table);
}
END_TEST

/* A Higgs boson with widths 9 to W W and 1 to Z Z, after the split; sin^2(theta_W) is 1/4. */
static sd_table *split_higgs(double mass)
{
    const sd_model model = {.mass = {[SD_W] = 90 * sqrt(0.75), [SD_Z] = 90}};
    sd_table *table = empty_table();
    assert_ok(sd_table_open_parent(table, 25, mass));
    assert_ok(sd_table_add_channel(table, (int[]){24, -24}, 2, 9));
    assert_ok(sd_table_add_channel(table, (int[]){23, 23}, 2, 1));
    sd_table_close_parent(table, 0);
    assert_ok(sd_split_off_shell(table, &model, 0, &(sd_report){0}));
    assert_close(sd_table_find(table, 25)->listed, 10, 1e-14);
    return table;
}

/* The sum of colours times (L^2 + R^2) over the Z's pairs is 21/4 - 10 s^2 + 40 s^4/3. */
START_TEST(off_shell_boson_is_shared_by_its_couplings)
{
    sd_table *table = split_higgs(125);
    const double all_pairs = 21.0 / 4 - 10.0 / 4 + 40.0 / 3 / 16;
    ck_assert(ratio_of(table, 25, 2, (int[]){24, -24}) == 0);
    assert_close(ratio_of(table, 25, 3, (int[]){24, 11, -12}), 0.9 / 18, 1e-14);
    assert_close(ratio_of(table, 25, 3, (int[]){-24, 4, -3}), 0.9 / 6, 1e-14);
    assert_close(ratio_of(table, 25, 3, (int[]){23, 12, -12}), 0.1 * 0.25 / all_pairs, 1e-14);
    sd_table_free(table);
}
END_TEST

START_TEST(only_bosons_without_room_are_split)
{
    sd_table *heavy = split_higgs(170), *light = split_higgs(70);
    assert_close(ratio_of(heavy, 25, 2, (int[]){24, -24}), 0.9, 1e-14);
    ck_assert(ratio_of(heavy, 25, 2, (int[]){23, 23}) == 0);
    assert_close(ratio_of(light, 25, 4, (int[]){12, -11, 13, -14}), 0.9 / 81, 1e-14);
    sd_table_free(heavy);
    sd_table_free(light);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, cut_rescales_the_ratios_and_leaves_the_widths);
    tcase_add_test(tests, no_cut_takes_the_leading_channel);
    tcase_add_test(tests, channel_of_width_zero_is_never_listed);
    tcase_add_test(tests, negative_channel_poisons_the_total_rather_than_vanish);
    tcase_add_test(tests, final_state_is_found_in_any_order_and_not_by_its_conjugate);
    tcase_add_test(tests, antiparticle_has_the_conjugate_channels);
    tcase_add_test(tests, lifetime_is_hbar_over_the_width);
    tcase_add_test(tests, numbers_are_written_as_printf_would);
    tcase_add_loop_test(tests, every_particle_has_names_that_lead_back_to_it, 0, 4);
    tcase_add_test(tests, codes_in_mass_order_have_no_flavour_names);
    tcase_add_test(tests, warning_cannot_break_out_of_its_line_or_string);
    tcase_add_test(tests, off_shell_boson_is_shared_by_its_couplings);
    tcase_add_test(tests, only_bosons_without_room_are_split);
}
