/* Inos that decay to hadrons, and the hand-over to quarks. */
#include "qcd/light_hadrons.h"

#include "../support/tables.h"

static const double hbar_c = 1.973269804e-14; /* GeV cm */

/* The second neutralino and the first chargino. */
static sd_model wino(double gap)
{
    sd_model model = bare_model();
    put(&model, SD_NEUTRALINO + 1, 1000 - gap);
    put(&model, SD_CHARGINO, 1000);
    return model;
}

/* The third and fourth neutralinos and the second chargino. */
static sd_model higgsinos(double neutral_gap, double charged_gap)
{
    sd_model model = bare_model();
    put(&model, SD_NEUTRALINO + 2, 1100);
    put(&model, SD_NEUTRALINO + 3, 1100 + neutral_gap);
    put(&model, SD_CHARGINO + 1, 1100 + charged_gap);
    return model;
}

/* 2 G_F^2 V_ud^2 f_pi^2 gap^3 beta / pi to the pion, and 2 G_F^2 gap^5 / (15 pi^3) to e nu */
START_TEST(a_pure_wino_flies_six_centimetres)
{
    const sd_model model = wino(0.1641);
    const decays d = decays_of(&model, "best", SD_CHARGINO);
    assert_close(hbar_c / d.decay->width, 5.96, 3e-3);
    assert_close(width_to(d, CHI_2, 211) / d.decay->width, 0.977, 1e-3);
    assert_close(width_to(d, CHI_2, -11, 12) / d.decay->width, 0.021, 0.02);
    ck_assert_int_eq(d.decay->count, 3);
    sd_table_free(d.table);
}
END_TEST

START_TEST(a_pure_higgsino_flies_seven_millimetres)
{
    const sd_model model = higgsinos(0, 0.345);
    const decays d = decays_of(&model, "best", SD_CHARGINO + 1);
    assert_close(hbar_c / d.decay->width, 0.693, 3e-3);
    assert_close(2 * width_to(d, 1000025, 211) / d.decay->width, 0.918, 2e-3);
    assert_close(2 * width_to(d, 1000035, -11, 12) / d.decay->width, 0.050, 0.02);
    assert_close(2 * width_to(d, 1000035, -13, 14) / d.decay->width, 0.032, 0.02);
    sd_table_free(d.table);
}
END_TEST

/* G_F^2 f_pi^2 gap^3 beta / (2 pi), from the Z's coupling to the axial isospin current */
START_TEST(a_neutral_higgsino_emits_a_neutral_pion)
{
    const sd_model model = higgsinos(0.3, 5);
    const decays d = decays_of(&model, "best", SD_NEUTRALINO + 3);
    const double beta = sqrt(1 - sd_sq(0.1349768 / 0.3));
    assert_close(width_to(d, 1000025, 111),
                 sd_sq(model.sm.g_fermi * 0.1302) * sd_cube(0.3) * beta / (2 * SD_PI), 1e-3);
    sd_table_free(d.table);
}
END_TEST

START_TEST(a_neutralino_goes_to_both_charges_of_a_lighter_chargino)
{
    sd_model model = wino(0.9);
    const decays down = decays_of(&model, "best", SD_CHARGINO);
    model.mass[SD_NEUTRALINO + 1] = 1000;
    model.mass[SD_CHARGINO] = 1000 - 0.9;
    const decays up = decays_of(&model, "best", SD_NEUTRALINO + 1);
    assert_close(width_to(up, CHARGINO, -211, 111), width_to(down, CHI_2, 211, 111), 1e-12);
    assert_close(width_to(up, -CHARGINO, 321), width_to(down, CHI_2, 321), 1e-12);
    assert_close(up.decay->width, 2 * down.decay->width, 1e-6);
    sd_table_free(down.table);
    sd_table_free(up.table);
}
END_TEST

/* SOFTSUSY 4.1.22 leaves out V_ud. */
START_TEST(pions_match_softsusy)
{
    const sd_model model = stored_model("close-higgsinos");
    const decays d = decays_of(&model, "best", SD_CHARGINO);
    assert_close(width_to(d, CHI_1, 211), 1.101e-13 * sd_sq(0.9737), 0.01);
    assert_close(width_to(d, CHI_1, 211, 111), 4.03e-15 * sd_sq(0.9737), 0.01);
    sd_table_free(d.table);
}
END_TEST

/* The closed form, with the masses and mixings of this spectrum. */
START_TEST(a_generated_wino_has_the_width_of_the_closed_form)
{
    const sd_model model = stored_model("wino");
    const decays d = decays_of(&model, "best", SD_CHARGINO);
    assert_close(width_to(d, CHI_1, 211), 3.125e-15, 0.01);
    sd_table_free(d.table);
}
END_TEST

/* Review of Particle Physics, 2024. The first three are predictions. */
static const struct {
    sd_hadrons hadrons;
    double ckm, branching_ratio, tolerance;
} tau_decays[] = {
    {SD_CHARGED_PION, 0.9737, 0.1082, 0.025}, {SD_CHARGED_KAON, 0.2243, 0.00696, 0.025},
    {SD_TWO_PIONS, 0.9737, 0.2549, 0.08},     {SD_THREE_PIONS, 0.9737, 0.1825, 0.01},
    {SD_FOUR_PIONS, 0.9737, 0.0553, 0.01},    {SD_KAON_PION, 0.2243, 0.0127, 0.01},
};

START_TEST(the_hadronic_currents_give_the_taus_branching_ratios)
{
    const sd_chiral weak = {SD_SQRT2 * 1.1663788e-5 * tau_decays[_i].ckm, 0};
    assert_close(sd_width_to_hadrons(1.77693, 0, weak, tau_decays[_i].hadrons) / 2.2674e-12,
                 tau_decays[_i].branching_ratio, tau_decays[_i].tolerance);
}
END_TEST

START_TEST(no_width_exceeds_the_bound)
{
    const sd_chiral c = {1, _i & 1 ? -1 : 1};
    for (int i = 1; i <= 40; i++) {
        const double gap = 0.05 * i;
        for (int j = 0; j < 4; j++)
            ck_assert_double_le(sd_width_to_hadrons(j * j * j + gap, j * j * j, c, _i / 2),
                                sd_hadron_width_bound(gap, c));
    }
}
END_TEST

static double squark_effect(sd_model model, sd_particle parent, const char *scheme,
                            const int *codes, int count)
{
    const decays without = decays_of(&model, scheme, parent);
    for (sd_particle p = SD_SDOWN; p < SD_SLEPTON; p++)
        put(&model, p, model.mass[parent] + 30);
    const decays with = decays_of(&model, scheme, parent);
    const double ratio = width_of_codes(with, codes, count) / width_of_codes(without, codes, count);
    sd_table_free(without.table);
    sd_table_free(with.table);
    return ratio;
}

/* Degenerate squarks only rescale a wino's contact interaction. */
START_TEST(squarks_interfere_in_pions_as_they_do_in_quarks)
{
    const sd_model model = wino(1.0);
    const double quarks = squark_effect(model, SD_CHARGINO, "tree", (int[]){CHI_2, 2, -1}, 3);
    ck_assert_double_gt(fabs(quarks - 1), 0.1);
    assert_close(squark_effect(model, SD_CHARGINO, "best", (int[]){CHI_2, 211}, 2), quarks, 2e-3);
    assert_close(squark_effect(model, SD_CHARGINO, "best", (int[]){CHI_2, 211, 111}, 3), quarks,
                 2e-3);
}
END_TEST

/* Where the hand-over starts, hadrons and quarks are two descriptions of one width. */
START_TEST(hadrons_are_dual_to_quarks)
{
    const sd_model charged = wino(1.2), neutral = higgsinos(1.2, 5);
    const sd_model *model = _i ? &neutral : &charged;
    const sd_particle parent = _i ? SD_NEUTRALINO + 3 : SD_CHARGINO;
    const decays d = decays_of(model, "best", parent);
    assert_close(d.decay->width - width_to(d, 1000025, 22), total_width(model, "tree", parent),
                 0.2);
    sd_table_free(d.table);
}
END_TEST

START_TEST(the_width_is_smooth_from_pions_to_quarks)
{
    ck_assert_double_lt(largest_kink(wino(1), SD_CHARGINO, 999.3, 0.01, 300), 0.01);
    ck_assert_double_lt(largest_kink(higgsinos(1, 9), SD_NEUTRALINO + 3, 1100.3, 0.01, 400), 0.03);
}
END_TEST

static double width_at(sd_model model, sd_particle parent, int daughter, int quark, int antiquark)
{
    const decays d = decays_of(&model, "best", parent);
    const double width = width_to(d, daughter, quark, antiquark);
    sd_table_free(d.table);
    return width;
}

START_TEST(quarks_appear_only_above_their_mesons)
{
    const sd_particle higgsino = SD_NEUTRALINO + 3;
    ck_assert_double_eq(width_at(wino(1.1), SD_CHARGINO, CHI_2, 2, -1), 0);
    ck_assert_double_eq(width_at(wino(1.96), SD_CHARGINO, CHI_2, 4, -3), 0);
    ck_assert_double_gt(width_at(wino(2.5), SD_CHARGINO, CHI_2, 4, -3), 0);
    ck_assert_double_eq(width_at(wino(2.01), SD_CHARGINO, CHI_2, 211, 111), 0);
    ck_assert_double_eq(width_at(higgsinos(3.72, 20), higgsino, 1000025, 4, -4), 0);
    ck_assert_double_eq(width_at(higgsinos(10.55, 20), higgsino, 1000025, 5, -5), 0);
    ck_assert_double_gt(width_at(higgsinos(12, 20), higgsino, 1000025, 5, -5), 0);
}
END_TEST

START_TEST(single_mesons_outlast_the_three_body_switch)
{
    const sd_model model = wino(1.1);
    const decays d =
        decays_with(&model, (sd_settings){.scheme = sd_scheme_named("best")}, SD_CHARGINO);
    ck_assert_int_eq(d.decay->count, 2);
    ck_assert_double_gt(width_to(d, CHI_2, 321), 0);
    sd_table_free(d.table);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, a_pure_wino_flies_six_centimetres);
    tcase_add_test(tests, a_pure_higgsino_flies_seven_millimetres);
    tcase_add_test(tests, a_neutral_higgsino_emits_a_neutral_pion);
    tcase_add_test(tests, a_neutralino_goes_to_both_charges_of_a_lighter_chargino);
    tcase_add_test(tests, pions_match_softsusy);
    tcase_add_test(tests, a_generated_wino_has_the_width_of_the_closed_form);
    tcase_add_loop_test(tests, the_hadronic_currents_give_the_taus_branching_ratios, 0,
                        SD_COUNT(tau_decays));
    tcase_add_loop_test(tests, no_width_exceeds_the_bound, 0, 2 * SD_HADRON_SYSTEMS);
    tcase_add_test(tests, squarks_interfere_in_pions_as_they_do_in_quarks);
    tcase_add_loop_test(tests, hadrons_are_dual_to_quarks, 0, 2);
    tcase_add_test(tests, the_width_is_smooth_from_pions_to_quarks);
    tcase_add_test(tests, quarks_appear_only_above_their_mesons);
    tcase_add_test(tests, single_mesons_outlast_the_three_body_switch);
}
