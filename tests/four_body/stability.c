/* A sparticle that could decay is never listed as stable without a warning. */
#include "../support/tables.h"

#include <string.h>

enum { STOP = SD_SUP + 2, SBOTTOM = SD_SDOWN + 2, STAU = SD_SLEPTON + 2, SELECTRON = SD_SLEPTON };

/* Whether a warning on this parent holds the words. */
static bool is_warned(const sd_model *model, sd_settings settings, sd_particle parent,
                      const char *words)
{
    for (sd_particle p = 0; p < SD_PARTICLES; p++)
        settings.skipped[p] = p != parent;
    sd_report report = {0};
    sd_table *table = sd_table_new();
    ck_assert_int_eq(sd_decays_compute(model, &settings, table, &report), SD_OK);
    bool found = false;
    for (int i = 0; i < report.warning_count; i++)
        found |= strstr(report.warnings[i], "can decay") && strstr(report.warnings[i], words);
    sd_report_release(&report);
    sd_table_free(table);
    return found;
}

static sd_model with_pair(sd_particle light, sd_particle heavy, double gap)
{
    sd_model model = bare_model();
    put(&model, light, 300.0);
    put(&model, heavy, 300.0 + gap);
    return model;
}

START_TEST(compressed_stop_is_told_what_would_make_it_decay)
{
    const sd_model model = with_pair(SD_NEUTRALINO, STOP, 30.0);
    ck_assert(is_warned(&model, every_mode("softsusy"), STOP, "1000006 comes out stable"));
    ck_assert(is_warned(&model, every_mode("softsusy"), STOP, "scheme best"));
    sd_settings two_body = every_mode("tree");
    two_body.three_body = false;
    ck_assert(is_warned(&model, two_body, STOP, "switch three-body on"));
    ck_assert(!is_warned(&model, every_mode("best"), STOP, ""));
}
END_TEST

START_TEST(sbottom_below_the_bottom_asks_for_quark_mixing)
{
    const sd_model model = with_pair(SD_NEUTRALINO, SBOTTOM, 3.0);
    ck_assert(is_warned(&model, every_mode("best"), SBOTTOM, "VCKMIN"));
}
END_TEST

START_TEST(right_selectron_that_cannot_couple_to_a_wino_is_warned_of)
{
    const sd_model model = with_pair(SD_NEUTRALINO + 1, SELECTRON + 3, 50.0);
    ck_assert(is_warned(&model, every_mode("best"), SELECTRON + 3, "couplings vanish"));
}
END_TEST

START_TEST(charge_keeps_a_sparticle_stable_below_the_electron)
{
    const sd_model closed = with_pair(SD_NEUTRALINO, STAU, 4e-4);
    const sd_model open = with_pair(SD_NEUTRALINO, STAU, 6e-4);
    ck_assert(!is_warned(&closed, every_mode("softsusy"), STAU, ""));
    ck_assert(is_warned(&open, every_mode("softsusy"), STAU, "1000022"));
}
END_TEST

START_TEST(lightest_sparticles_give_no_warning)
{
    const sd_model model = with_pair(SD_SNEUTRINO, SD_SNEUTRINO + 1, 0.0);
    ck_assert(!is_warned(&model, every_mode("best"), SD_SNEUTRINO, ""));
    ck_assert(!is_warned(&model, every_mode("best"), SD_SNEUTRINO + 1, ""));
}
END_TEST

START_TEST(gravitino_modes_do_not_hide_a_missing_three_body_mode)
{
    sd_model model = with_pair(STAU, SELECTRON, 10.0);
    put(&model, SD_NEUTRALINO, 350.0);
    put(&model, SD_GRAVITINO, 1e-6);
    ck_assert(is_warned(&model, every_mode("softsusy"), SELECTRON, "only its gravitino modes"));
    ck_assert(!is_warned(&model, every_mode("softsusy"), STAU, ""));
    ck_assert(!is_warned(&model, every_mode("best"), SELECTRON, ""));
}
END_TEST

/* All sparticles lie within 60 GeV, and at least 0.5 GeV apart. */
START_TEST(every_sparticle_but_the_lightest_decays_or_is_warned_of)
{
    const char *schemes[] = {"softsusy", "tree", "best"};
    sd_settings settings = every_mode(schemes[_i % 3]);
    settings.min_br = 1e-3;
    sd_model model = random_model(_i, WITH_SINGLET);
    sd_particle lightest = SD_SDOWN;
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++) {
        model.mass[p] = 400.0 + 0.5 * ((37 + _i) * p % 113);
        lightest = model.mass[p] < model.mass[lightest] ? p : lightest;
    }
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++) {
        const decays d = decays_with(&model, settings, p);
        ck_assert(is_warned(&model, settings, p, "stable") ==
                  (d.decay->width == 0 && p != lightest));
        sd_table_free(d.table);
    }
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, compressed_stop_is_told_what_would_make_it_decay);
    tcase_add_test(tests, sbottom_below_the_bottom_asks_for_quark_mixing);
    tcase_add_test(tests, right_selectron_that_cannot_couple_to_a_wino_is_warned_of);
    tcase_add_test(tests, charge_keeps_a_sparticle_stable_below_the_electron);
    tcase_add_test(tests, lightest_sparticles_give_no_warning);
    tcase_add_test(tests, gravitino_modes_do_not_hide_a_missing_three_body_mode);
    tcase_add_loop_test(tests, every_sparticle_but_the_lightest_decays_or_is_warned_of, 0, 3);
}
