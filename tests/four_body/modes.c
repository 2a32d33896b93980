/* Four-body modes in decay tables, against the three-body modes that they turn into. */
#include "decays/scheme.h"

#include "../support/tables.h"
#include "compressed_model.h"

enum {
    STOP = SD_SUP + 2,
    SBOTTOM = SD_SDOWN + 2,
    SNEUTRINO = SD_SNEUTRINO,
    SMUON = SD_SLEPTON + 1
};
enum { GLUINO = 1000021 };

/* A random spectrum without flavour mixing, but for a stop and an ino moved below all the rest. */
static sd_model light_stop(int seed, sd_particle ino, double gap)
{
    sd_model model = random_model(seed, WITH_PHASES | (seed % 2 ? WITH_SINGLET : 0));
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++)
        model.mass[p] += model.present[p] ? 500.0 : 0.0;
    model.mass[ino] = 300.0;
    model.mass[STOP] = 300.0 + gap;
    return model;
}

static double width_with(decays d, int daughters)
{
    double sum = 0.0;
    for (int i = 0; i < d.decay->count; i++) {
        const sd_channel *channel = sd_channel_of(d.table, d.decay, i);
        sum += sd_daughter_count(channel) == daughters ? channel->width : 0.0;
    }
    return sum;
}

static double four_body_width(const sd_model *model, sd_settings settings, sd_particle parent)
{
    const decays d = decays_with(model, settings, parent);
    const double width = width_with(d, 4);
    sd_table_free(d.table);
    return width;
}

/* The same with the two changing places. */
static sd_model ino_above_stop(int seed, sd_particle ino, double gap)
{
    sd_model model = light_stop(seed, ino, 0.0);
    model.mass[ino] += gap;
    return model;
}

/* The integral of a width to a W over the squared mass of a W* that becomes e nu. */
static double folded_with_line_shape(sd_model model, sd_particle parent, const int codes[3],
                                     double reach)
{
    enum { STEPS = 24 };
    const double m_w = model.mass[SD_W], per_mass = sd_sq(model.parameters.g) / (48 * SD_PI);
    double sum = 0.0;
    for (int n = 0; n < STEPS; n++) {
        const double mass = model.mass[SD_W] = reach * (n + 0.5) / STEPS;
        const decays d = decays_of(&model, "tree", parent);
        sum +=
            width_of_codes(d, codes, 3) * per_mass * sd_cube(mass) / sd_sq(m_w * m_w - mass * mass);
        sd_table_free(d.table);
    }
    return sum * 2 * reach / STEPS / SD_PI;
}

START_TEST(w_exchange_is_the_three_body_width_folded_with_the_propagator)
{
    const sd_particle ino = _i < 4 ? SD_NEUTRALINO : SD_GLUINO;
    const double gap = 20.0 + 13 * (_i % 4);
    sd_model model = light_stop(_i, ino, gap);
    for (sd_particle p = SD_SLEPTON; p < SD_GLUINO; p++)
        model.mass[p] = 1e5;
    const int code = sd_particles[ino].pdg;
    const decays d = decays_of(&model, "tree", STOP);
    assert_close(
        width_to(d, code, 5, 12, -11),
        folded_with_line_shape(model, STOP, (int[]){code, 5, 24}, gap - model.mass[SD_BOTTOM]),
        3e-3);
    sd_table_free(d.table);
}
END_TEST

START_TEST(ino_above_a_stop_has_the_folded_three_body_width_and_its_conjugate)
{
    const sd_particle ino = _i < 2 ? SD_NEUTRALINO : SD_GLUINO;
    const double gap = 20.0 + 13 * _i;
    sd_model model = ino_above_stop(_i, ino, gap);
    for (sd_particle p = SD_SLEPTON; p < SD_GLUINO; p++)
        model.mass[p] = 1e5;
    const decays d = decays_of(&model, "tree", ino);
    const double width = width_to(d, 1000006, -5, 11, -12);
    assert_close(
        width,
        folded_with_line_shape(model, ino, (int[]){1000006, -5, -24}, gap - model.mass[SD_BOTTOM]),
        3e-3);
    ck_assert_double_eq(width_to(d, -1000006, 5, -11, 12), width);
    ck_assert_int_eq(d.warnings, 0);
    sd_table_free(d.table);
}
END_TEST

/* Here the top is off its shell beside a sbottom. */
START_TEST(chargino_and_sbottom_have_the_folded_three_body_width_either_way_up)
{
    const double gap = 30.0 + 11 * _i;
    sd_model model = light_stop(_i, SD_CHARGINO, 500.0);
    for (sd_particle p = SD_SLEPTON; p < SD_GLUINO; p++)
        model.mass[p] = 1e5;
    const bool crossed = _i % 2;
    model.mass[SBOTTOM] = model.mass[SD_CHARGINO] + (crossed ? -gap : gap);
    const sd_particle parent = crossed ? SD_CHARGINO : SBOTTOM;
    const int heavy = crossed ? -1000005 : -1000024;
    const decays d = decays_of(&model, "tree", parent);
    const double width = width_to(d, heavy, 5, 12, -11);
    ck_assert_double_gt(width, 0.0);
    assert_close(
        width,
        folded_with_line_shape(model, parent, (int[]){heavy, 5, 24}, gap - model.mass[SD_BOTTOM]),
        3e-3);
    sd_table_free(d.table);
}
END_TEST

static void lower_light_sfermions(sd_model *model)
{
    for (int i = 0; i < 2; i++) {
        model->mass[SD_SDOWN + i] = model->mass[SD_SUP + i] = 380.0 + 30 * i;
        model->mass[SD_SLEPTON + i] = model->mass[SD_SNEUTRINO + i] = 360.0 + 20 * i;
    }
}

/* Just below its threshold, a chargino between an ino and a stop is made in three-body decays. They
 * test the interference of the W with sfermions, and the colours, in the crossed amplitude. */
START_TEST(ino_makes_a_chargino_at_its_threshold_as_on_shell)
{
    const sd_particle ino = _i < 2 ? SD_NEUTRALINO : SD_GLUINO;
    sd_model model = ino_above_stop(_i, ino, 50.0);
    lower_light_sfermions(&model);
    model.mass[SD_CHARGINO] = model.mass[STOP] + model.mass[SD_BOTTOM] - 1e-4;
    const decays d = decays_of(&model, "tree", ino);
    const int pairs[][2] = {{3, -4}, {11, -12}, {13, -14}, {15, -16}};
    for (int i = 0; i < (ino == SD_GLUINO ? 1 : SD_COUNT(pairs)); i++)
        assert_close(
            width_to(d, 1000006, -5, pairs[i][0], pairs[i][1]) / width_to(d, 1000006, -5, 1, -2),
            width_to(d, CHARGINO, pairs[i][0], pairs[i][1]) / width_to(d, CHARGINO, 1, -2), 0.02);
    sd_table_free(d.table);
}
END_TEST

/* Light sfermions make their exchange, and its interference with the W, matter. */
START_TEST(chargino_at_its_threshold_decays_as_on_shell)
{
    const sd_particle ino = _i < 3 ? SD_NEUTRALINO : SD_GLUINO;
    sd_model model = light_stop(_i, ino, 50.0);
    lower_light_sfermions(&model);
    model.mass[SD_CHARGINO] = model.mass[STOP] - model.mass[SD_BOTTOM] + 1e-4;
    const decays stop = decays_of(&model, "tree", STOP);
    const decays chargino = decays_of(&model, "tree", SD_CHARGINO);
    const int code = sd_particles[ino].pdg, pairs[][2] = {{4, -3}, {12, -11}, {14, -13}, {16, -15}};
    for (int i = 0; i < (ino == SD_GLUINO ? 1 : SD_COUNT(pairs)); i++)
        assert_close(
            width_to(stop, code, 5, pairs[i][0], pairs[i][1]) / width_to(stop, code, 5, 2, -1),
            width_to(chargino, code, pairs[i][0], pairs[i][1]) / width_to(chargino, code, 2, -1),
            0.02);
    sd_table_free(stop.table);
    sd_table_free(chargino.table);
}
END_TEST

/* The largest second difference of log(width), as a particle's mass moves in steps. These
 * masses are far from what the mixings imply, so the couplings are taken as they stand. */
static double worst_kink(sd_model model, sd_particle parent, sd_particle moved, double middle,
                         double step, int steps)
{
    sd_settings settings = every_mode("best");
    sd_scheme scheme = *settings.scheme;
    scheme.goldstone_equivalence = false;
    settings.scheme = &scheme;
    double before[2] = {0}, worst = 0.0;
    for (int n = 0; n <= 2 * steps; n++) {
        model.mass[moved] = middle + (n - steps) * step;
        const decays d = decays_with(&model, settings, parent);
        const double logarithm = log(d.decay->width);
        sd_table_free(d.table);
        ck_assert(isfinite(logarithm));
        if (n >= 2)
            worst = fmax(worst, fabs(logarithm - 2 * before[1] + before[0]));
        before[0] = before[1];
        before[1] = logarithm;
    }
    return worst;
}

START_TEST(width_is_smooth_as_the_w_goes_on_shell)
{
    const sd_model model = light_stop(_i, SD_NEUTRALINO, 0.0);
    const sd_particle parent = _i < 2 ? STOP : SD_NEUTRALINO;
    ck_assert_double_lt(worst_kink(model, parent, parent, 300 + model.mass[SD_W] + 4.9, 0.25, 6),
                        0.005);
}
END_TEST

START_TEST(width_is_smooth_as_a_sfermion_goes_on_shell)
{
    const sd_model model = light_stop(_i, SD_NEUTRALINO, 40.0);
    const double threshold = _i ? 340.0 : 340.0 - 4.9;
    ck_assert_double_lt(worst_kink(model, STOP, _i ? SBOTTOM : SNEUTRINO, threshold, 0.1, 5), 0.02);
}
END_TEST

/* Were the resonance counted twice, the four-body modes would be as large as b W neutralino. */
START_TEST(well_above_its_threshold_the_w_is_counted_once)
{
    const sd_model model = light_stop(_i, SD_NEUTRALINO, 110.0);
    const decays best = decays_of(&model, "best", STOP), tree = decays_of(&model, "tree", STOP);
    ck_assert_double_gt(width_with(best, 4), 0.01 * width_to(best, CHI_1, 5, 24));
    ck_assert_double_lt(width_with(best, 4), 0.1 * width_to(best, CHI_1, 5, 24));
    ck_assert_double_eq(width_with(tree, 4), 0.0);
    sd_table_free(best.table);
    sd_table_free(tree.table);
}
END_TEST

/* The chargino goes on to the stop and a b. */
START_TEST(chargino_between_a_neutralino_and_a_stop_is_counted_once)
{
    sd_model model = ino_above_stop(_i, SD_NEUTRALINO, 50.0);
    model.mass[SD_CHARGINO] = 315.0;
    const decays best = decays_of(&model, "best", SD_NEUTRALINO);
    const decays tree = decays_of(&model, "tree", SD_NEUTRALINO);
    ck_assert_double_lt(width_with(best, 4), 0.02 * width_with(best, 3));
    ck_assert_double_eq(width_with(tree, 4), 0.0);
    sd_table_free(best.table);
    sd_table_free(tree.table);
}
END_TEST

/* The tails of a sneutrino change sign as it moves into the range. */
START_TEST(remainder_that_nearly_cancels_is_warned_of)
{
    sd_model model = light_stop(0, SD_NEUTRALINO, 20.0);
    model.mass[SD_CHARGINO] = 330.0;
    double unlisted = 306.0, listed = 315.0;
    int at_first = -1, at_last = -1;
    for (int step = 0; step < 18; step++) {
        const double mass = model.mass[SNEUTRINO] = (unlisted + listed) / 2;
        const decays d = decays_of(&model, "best", STOP);
        const bool is_listed = width_to(d, CHI_1, 5, 12, -11) > 0;
        *(is_listed ? &listed : &unlisted) = mass;
        at_first = step == 0 ? d.warnings : at_first;
        at_last = is_listed ? d.warnings : at_last;
        sd_table_free(d.table);
    }
    ck_assert_int_eq(at_last, at_first + 1);
}
END_TEST

/* The sbottom is made on shell, and could go on to the stop with a muon but not with a tau. */
START_TEST(open_two_body_mode_stands_for_its_diagram_with_every_lepton)
{
    sd_model model = ino_above_stop(0, SD_GLUINO, 70.0);
    model.mass[SBOTTOM] = model.mass[STOP] + 1.0;
    const decays d = decays_of(&model, "best", SD_GLUINO);
    assert_close(width_to(d, 1000006, -5, 15, -16), width_to(d, 1000006, -5, 13, -14), 0.03);
    sd_table_free(d.table);
}
END_TEST

/* A right smuon far below the muon's threshold: the line is 1/m_mu, and the integral is a beta
 * function. */
START_TEST(smuon_far_below_the_muon_has_the_contact_width)
{
    sd_model model = bare_model();
    const double m = 300.0, gap = 0.004, m_mu = model.mass[SD_MUON];
    model.mass[SD_LEPTON] = 0.0;
    put(&model, SD_NEUTRALINO, m - gap);
    put(&model, SMUON + 3, m);
    const sd_parameters *p = &model.parameters;
    const double g_fermi = sd_sq(p->g / model.mass[SD_W]) / (4 * SD_SQRT2);
    /* width = int ds/pi [g'^2 gap sqrt(gap^2 - s)/(2 pi m)] (m_mu^2/s) G^2 s^3/(192 pi^3)/m_mu^4 */
    const double expected = sd_sq(p->g_prime * g_fermi) * pow(gap, 8) * 16 /
                            (105 * 384 * pow(SD_PI, 5) * m * m_mu * m_mu);
    const decays d = decays_of(&model, "tree", SMUON + 3);
    assert_close(width_to(d, CHI_1, 14, 11, -12), expected, 0.005);
    sd_table_free(d.table);
}
END_TEST

START_TEST(sbottom_below_the_bottom_decays_through_quark_mixing)
{
    sd_model model = bare_model();
    put(&model, SD_NEUTRALINO, 300.0);
    put(&model, SBOTTOM, 303.5);
    ck_assert_double_eq(total_width(&model, "best", SBOTTOM), 0.0);
    double widths[2];
    for (int i = 0; i < 2; i++) {
        const double sine = 0.02 * (i + 1);
        double complex(*ckm)[SD_GENERATIONS] = model.parameters.ckm;
        ckm[1][1] = ckm[2][2] = sqrt(1 - sine * sine);
        ckm[1][2] = sine;
        ckm[2][1] = -sine;
        model.has_ckm = true;
        const decays d = decays_of(&model, "best", SBOTTOM);
        widths[i] = width_to(d, CHI_1, 4, 11, -12);
        sd_table_free(d.table);
    }
    assert_close(widths[1] / widths[0], 4.0, 1e-4);
}
END_TEST

/* Free quarks would have the channel from 1.4 GeV above the b. */
START_TEST(charm_needs_the_energy_of_a_d_meson)
{
    const double above_b[] = {1.9, 2.4, 3.0};
    double share[SD_COUNT(above_b)];
    for (int i = 0; i < SD_COUNT(above_b); i++) {
        sd_model model = bare_model();
        put(&model, SD_NEUTRALINO, 300.0);
        put(&model, STOP, 300.0 + 4.92 + above_b[i]);
        sd_settings settings = every_mode("best");
        const decays mesons = decays_with(&model, settings, STOP);
        sd_scheme scheme = *settings.scheme;
        scheme.hadrons = false;
        settings.scheme = &scheme;
        const decays quarks = decays_with(&model, settings, STOP);
        share[i] = width_to(mesons, CHI_1, 5, 4, -3) / width_to(quarks, CHI_1, 5, 4, -3);
        ck_assert_double_eq(width_to(mesons, CHI_1, 5, 2, -1), width_to(quarks, CHI_1, 5, 2, -1));
        sd_table_free(mesons.table);
        sd_table_free(quarks.table);
    }
    ck_assert_double_eq(share[0], 0.0);
    assert_close(share[1], 0.5, 0.1);
    ck_assert_double_eq(share[2], 1.0);
}
END_TEST

START_TEST(quarks_with_too_little_energy_are_warned_of)
{
    enum { SCHARM = SD_SUP + 1 };
    sd_model model = bare_model();
    put(&model, SD_NEUTRALINO, 300.0);
    put(&model, SCHARM, 300.8);
    put(&model, STOP, 330.0);
    const decays scharm = decays_of(&model, "tree", SCHARM), stop = decays_of(&model, "tree", STOP);
    ck_assert_double_gt(width_to(scharm, CHI_1, 3, 2, -1), 0.0);
    ck_assert_int_eq(scharm.warnings, 1);
    ck_assert_int_eq(stop.warnings, 0);
    sd_table_free(scharm.table);
    sd_table_free(stop.table);
}
END_TEST

/* A stop, and then a neutralino, in an ordinary spectrum and in one that is all within 130 GeV. */
START_TEST(skipping_loses_no_channel_above_the_cut)
{
    const sd_particle parent = _i % 3 < 2 ? STOP : SD_NEUTRALINO + 1;
    sd_model model = _i < 6 ? random_model(_i, _i % 4 ? WITH_SINGLET | WITH_PHASES : ALL_FEATURES)
                            : compressed_model(_i, WITH_PHASES);
    unsigned long long seed = _i;
    if (_i < 6 || parent != STOP)
        model.mass[parent] = model.mass[parent == STOP ? SD_NEUTRALINO + _i % 2 : STOP] +
                             random_between(&seed, 40, 125);
    const decays all = decays_of(&model, "best", parent);
    sd_settings settings = every_mode("best");
    for (int digits = 2; digits < 12; digits += 3) {
        settings.min_br = pow(10, -digits);
        const decays some = decays_with(&model, settings, parent);
        assert_close(some.decay->width, all.decay->width, all.decay->count * settings.min_br);
        for (int i = 0; i < all.decay->count; i++) {
            const sd_channel *c = sd_channel_of(all.table, all.decay, i);
            if (sd_daughter_count(c) == 4 && c->width > 1.01 * settings.min_br * all.decay->width)
                assert_close(width_of_codes(some, c->daughters, 4), c->width, 1e-12);
        }
        sd_table_free(some.table);
    }
    sd_table_free(all.table);
}
END_TEST

START_TEST(modes_are_off_in_softsusy_and_without_three_body_modes)
{
    const sd_model model = light_stop(1, SD_NEUTRALINO, 40.0);
    sd_settings settings = every_mode("best");
    ck_assert_double_gt(four_body_width(&model, settings, STOP), 0.0);
    settings.three_body = false;
    ck_assert_double_eq(four_body_width(&model, settings, STOP), 0.0);
    ck_assert_double_eq(four_body_width(&model, every_mode("softsusy"), STOP), 0.0);
}
END_TEST

/* Every propagator in turn sits exactly on either end of its range. */
START_TEST(widths_are_finite_at_exact_thresholds)
{
    const double lightest[] = {0.0, 300.0, 1e5};
    const sd_particle moved[] = {SD_CHARGINO, SBOTTOM, SNEUTRINO, SD_CHARGED_HIGGS};
    sd_model model = light_stop(2, SD_NEUTRALINO, 0.0);
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++)
        model.mass[p] += model.present[p] ? lightest[_i] : 0.0;
    const double m = model.mass[SD_NEUTRALINO] = lightest[_i], m_b = model.mass[SD_BOTTOM];
    const double stops[] = {m + m_b + 1e-9, m + 30, m + m_b + model.mass[SD_W]};
    for (int i = 0; i < SD_COUNT(stops); i++) {
        model.mass[STOP] = stops[i];
        const double ends[][2] = {
            {m, stops[i] - m_b}, {m + m_b, stops[i]}, {m, stops[i] - m_b}, {0, stops[i] - m - m_b}};
        for (int n = 0; n < 2 * SD_COUNT(moved); n++) {
            sd_model edited = model;
            edited.mass[moved[n / 2]] = fmax(ends[n / 2][n % 2], 1e-3);
            const double width =
                four_body_width(&edited, every_mode(n % 3 ? "best" : "tree"), STOP);
            ck_assert(width >= 0 && width < stops[i]);
        }
    }
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, w_exchange_is_the_three_body_width_folded_with_the_propagator, 0, 6);
    tcase_add_loop_test(tests, chargino_and_sbottom_have_the_folded_three_body_width_either_way_up,
                        0, 4);
    tcase_add_loop_test(tests, ino_above_a_stop_has_the_folded_three_body_width_and_its_conjugate,
                        0, 4);
    tcase_add_loop_test(tests, ino_makes_a_chargino_at_its_threshold_as_on_shell, 0, 3);
    tcase_add_loop_test(tests, chargino_at_its_threshold_decays_as_on_shell, 0, 4);
    tcase_add_loop_test(tests, width_is_smooth_as_the_w_goes_on_shell, 0, 3);
    tcase_add_loop_test(tests, width_is_smooth_as_a_sfermion_goes_on_shell, 0, 2);
    tcase_add_loop_test(tests, well_above_its_threshold_the_w_is_counted_once, 0, 2);
    tcase_add_loop_test(tests, chargino_between_a_neutralino_and_a_stop_is_counted_once, 0, 2);
    tcase_add_test(tests, remainder_that_nearly_cancels_is_warned_of);
    tcase_add_test(tests, open_two_body_mode_stands_for_its_diagram_with_every_lepton);
    tcase_add_test(tests, smuon_far_below_the_muon_has_the_contact_width);
    tcase_add_test(tests, sbottom_below_the_bottom_decays_through_quark_mixing);
    tcase_add_test(tests, charm_needs_the_energy_of_a_d_meson);
    tcase_add_test(tests, quarks_with_too_little_energy_are_warned_of);
    tcase_add_loop_test(tests, skipping_loses_no_channel_above_the_cut, 0, 11);
    tcase_add_test(tests, modes_are_off_in_softsusy_and_without_three_body_modes);
    tcase_add_loop_test(tests, widths_are_finite_at_exact_thresholds, 0, 3);
}
