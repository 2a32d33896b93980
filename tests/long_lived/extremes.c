/* The rare modes on compressed and extreme spectra, and the bounds that skip them. */
#include "../support/tables.h"

#include <stdlib.h>

/* The sparticles are drawn within `spread` of one mass, and the gravitino anywhere. */
static sd_model squeezed(int seed, double mass, double spread)
{
    sd_model model = random_model(seed, seed & ALL_FEATURES);
    unsigned long long state = seed;
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++)
        if (model.present[p])
            model.mass[p] = mass + spread * random_between(&state, 0, 1);
    put(&model, SD_GRAVITINO,
        seed % 3 ? pow(10, random_between(&state, -12, 0)) : mass + spread / 2);
    return model;
}

static const sd_particle parents[] = {SD_NEUTRALINO,  SD_NEUTRALINO + 1, SD_CHARGINO, SD_GLUINO,
                                      SD_SLEPTON + 2, SD_SUP + 2,        SD_GRAVITINO};

static bool is_rare(const sd_channel *channel)
{
    for (int i = 0; i < SD_MAX_DAUGHTERS; i++) {
        const int code = abs(channel->daughters[i]);
        if (code == GRAVITINO || (code > 100 && code < 1000))
            return true;
    }
    return false;
}

START_TEST(skipping_loses_no_mode_above_the_cut)
{
    const sd_model model = squeezed(_i, 150, _i % 2 ? 4 : 40);
    sd_settings settings = every_mode("best");
    settings.min_br = pow(10, -2 - _i % 8);
    for (int p = 0; p < SD_COUNT(parents); p++) {
        const decays all = decays_of(&model, "best", parents[p]);
        const decays cut = decays_with(&model, settings, parents[p]);
        for (int i = 0; i < all.decay->count; i++) {
            const sd_channel *c = sd_channel_of(all.table, all.decay, i);
            if (is_rare(c) && c->width > 1.01 * settings.min_br * all.decay->width)
                assert_close(width_of_codes(cut, c->daughters, sd_daughter_count(c)), c->width,
                             1e-12);
        }
        sd_table_free(all.table);
        sd_table_free(cut.table);
    }
}
END_TEST

static void assert_sound(const sd_model *model, const char *scheme, sd_particle parent)
{
    const decays d = decays_of(model, scheme, parent);
    ck_assert(isfinite(d.decay->width) && d.decay->width >= 0);
    for (int i = 0; i < d.decay->count; i++) {
        const sd_channel *c = sd_channel_of(d.table, d.decay, i);
        if (is_rare(c) || sd_daughter_count(c) == 4)
            ck_assert_int_eq(
                sd_table_find_channel(d.table, d.decay, c->daughters, sd_daughter_count(c)),
                d.decay->first + i);
    }
    sd_table_free(d.table);
}

START_TEST(widths_are_finite_and_listed_once_for_any_masses)
{
    static const double masses[] = {0, 1, 173.2, 1e5}, spreads[] = {0, 1e-9, 2.5};
    const sd_model model = squeezed(_i, masses[_i % 4], spreads[_i / 4 % 3]);
    for (int p = 0; p < SD_COUNT(parents); p++)
        if (model.mass[SD_GRAVITINO] > 0)
            assert_sound(&model, _i < 24 ? "best" : "tree", parents[p]);
}
END_TEST

START_TEST(exact_thresholds_are_harmless)
{
    static const sd_particle pairs[][3] = {
        {SD_SLEPTON + 2, SD_NEUTRALINO, SD_TAU}, {SD_SLEPTON + 2, SD_GRAVITINO, SD_TAU},
        {SD_NEUTRALINO, SD_GRAVITINO, SD_Z},     {SD_GRAVITINO, SD_CHARGINO, SD_W},
        {SD_SUP + 2, SD_GRAVITINO, SD_TOP},      {SD_NEUTRALINO + 1, SD_CHARGINO, SD_W},
    };
    const sd_particle *p = pairs[_i / 2];
    sd_model model = random_model(_i, 0);
    put(&model, SD_GRAVITINO, 1);
    model.mass[SD_TAU] = 1.75;
    model.mass[SD_W] = model.mass[SD_GOLDSTONE_W] = 80.5;
    model.mass[SD_Z] = model.mass[SD_GOLDSTONE_Z] = 91.25;
    model.mass[SD_TOP] = 173;
    model.mass[p[1]] = 64;
    model.mass[p[0]] = 64 + model.mass[p[2]];
    assert_sound(&model, _i & 1 ? "best" : "tree", p[0]);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, skipping_loses_no_mode_above_the_cut, 0, 16);
    tcase_add_loop_test(tests, widths_are_finite_and_listed_once_for_any_masses, 0, 36);
    tcase_add_loop_test(tests, exact_thresholds_are_harmless, 0, 12);
}
