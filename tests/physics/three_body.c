/* The fast three-body kernel against closed forms and against the slow integrator. */
#include "kinematics/gauss.h"
#include "two_body/two_body.h"

#include "../support/random_model.h"
#include "../support/slow_three_body.h"
#include "../support/suite.h"
#include "../support/three_body_channels.h"

static const double m_w = 80.385;

static sd_three_body through_w(double m, double m_daughter, double m_lepton, sd_chiral production)
{
    return (sd_three_body){
        .mass = {m, m_daughter, m_lepton, 0},
        .spin = {SD_FERMION, SD_FERMION, SD_FERMION, SD_FERMION},
        .count = 1,
        .diagrams = {{1, SD_VECTOR, m_w, 0, production, {.left = 1}, {1, 0}}},
    };
}

START_TEST(the_gauss_rule_is_exact_to_degree_fifteen)
{
    double sum = 0.0;
    for (int n = 0; n < SD_GAUSS_POINTS; n++)
        sum += sd_gauss_weights[n] * pow(sd_gauss_nodes[n], _i);
    assert_close(sum, 1.0 / (_i + 1), 1e-14);
}
END_TEST

/* With unit couplings, G_F = 1/(2 sqrt2 M_W^2). */
START_TEST(tau_to_muon_has_the_fermi_width)
{
    const double m = 1.777, x = sd_sq(0.10566 / m), g_fermi = 1 / (2 * SD_SQRT2 * sd_sq(m_w));
    const sd_three_body decay = through_w(m, 0, 0.10566, (sd_chiral){.left = 1});
    const double masses = 1 - 8 * x + 8 * pow(x, 3) - pow(x, 4) - 12 * x * x * log(x);
    assert_close(sd_three_body_width(&decay),
                 sd_sq(g_fermi) * pow(m, 5) / (192 * sd_cube(SD_PI)) * masses *
                     (1 + 0.6 * sd_sq(m / m_w)),
                 5e-5);
}
END_TEST

START_TEST(a_gap_of_one_mev_below_ten_tev_gives_its_fifth_power)
{
    const double gap = ldexp(1, -10), unit = pow(gap, 5) / (120 * sd_cube(SD_PI) * pow(m_w, 4));
    const sd_three_body vector = through_w(1e4 + gap, 1e4, 0, (sd_chiral){1, 1});
    const sd_three_body axial = through_w(1e4 + gap, 1e4, 0, (sd_chiral){-1, 1});
    assert_close(sd_three_body_width(&vector), unit, 1e-5);
    assert_close(sd_three_body_width(&axial), 3 * unit, 1e-5);
}
END_TEST

/* The sum of Gamma(parent -> spectator X) Gamma(X -> pair)/width, for four fermions. */
static double cascades(const sd_three_body *decay)
{
    double sum = 0.0;
    for (const sd_diagram *d = decay->diagrams; d < decay->diagrams + decay->count; d++) {
        const double *m = decay->mass;
        const int t = d->spectator, j = sd_next_leg(t), k = sd_next_leg(j);
        const bool scalar = d->spin == SD_SCALAR;
        const double first =
            (scalar ? sd_width_f_fs : sd_width_f_fv)(m[0], m[t], d->mass, d->production);
        if (first > 0)
            sum += first * (scalar ? sd_width_s_ff : sd_width_v_ff)(d->mass, m[j], m[k], d->decay) /
                   d->width;
    }
    return sum;
}

/* From just below the thresholds of a vector and of two crossed scalars to well above them. */
START_TEST(a_resonance_and_its_two_body_cascade_add_up_to_the_whole)
{
    const double m = 286 + 2.5 * _i;
    const sd_chiral c = {0.2 + 0.1 * I, -0.3}, d = {0.4, 0.1 * I};
    const sd_three_body decay = {
        .mass = {m, 200, 4.8, 4.8},
        .spin = {SD_FERMION, SD_FERMION, SD_FERMION, SD_FERMION},
        .count = 3,
        .diagrams = {{1, SD_VECTOR, 91.2, 2.5, c, d, {1, 0}},
                     {2, SD_SCALAR, 290, 1.5, d, c, {1, 0}},
                     {3, SD_SCALAR, 290, 1.5, c, d, {1, 0}}},
    };
    assert_close(sd_three_body_width(&decay) + cascades(&decay), slow_three_body_width(&decay),
                 1e-3);
}
END_TEST

/* The rest is a hundredth of the cascades, and hangs on where the two bands leave the plot. */
START_TEST(what_is_left_beside_two_crossed_resonances_is_accurate_itself)
{
    const sd_chiral left = {.left = 1}, right = {.right = 1};
    const sd_three_body decay = {
        .mass = {1978, 1167, 0, 0},
        .spin = {SD_FERMION, SD_FERMION, SD_FERMION, SD_FERMION},
        .count = 2,
        .diagrams = {{2, SD_SCALAR, 1790 + 12 * _i, 8, left, right, {1, 0}},
                     {3, SD_SCALAR, 1790 + 12 * _i, 8, right, left, {1, 0}}},
    };
    assert_close(sd_three_body_width(&decay), slow_three_body_width(&decay) - cascades(&decay),
                 2e-3);
}
END_TEST

static void judge_with_widths(const sd_three_body *decay, void *mirrored)
{
    const double width = sd_three_body_width(decay), bound = sd_three_body_bound(decay, INFINITY);
    ck_assert(width <= bound);
    if (!decay->is_own_conjugate)
        return;
    sd_three_body whole = *decay;
    whole.is_own_conjugate = false;
    ck_assert(fabs(sd_three_body_width(&whole) - width) <= 1e-3 * fabs(width) + 1e-9 * bound);
    ++*(int *)mirrored;
}

START_TEST(with_line_shapes_the_bound_holds_and_half_a_self_conjugate_plot_gives_the_whole)
{
    const sd_model model = random_model(200 + _i, _i);
    int mirrored = 0;
    visit_three_body_channels(&model, true, judge_with_widths, &mirrored);
    ck_assert_int_gt(mirrored, 10);
}
END_TEST

typedef struct {
    int stride, seen[4], judged;
} sample;

static void judge(const sd_three_body *decay, void *data)
{
    const double width = sd_three_body_width(decay);
    ck_assert(width >= 0 && width <= sd_three_body_bound(decay, INFINITY));

    /* As many of each spin structure. */
    sample *s = data;
    const int structure = decay->spin[2] == SD_VECTOR || decay->spin[3] == SD_VECTOR ? 3
                          : decay->spin[0] == SD_FERMION                             ? 2
                                                         : (int)decay->spin[1];
    if (width == 0.0 || s->seen[structure]++ % (structure ? s->stride : 3 * s->stride) != 0)
        return;
    assert_close(width, slow_three_body_width(decay), 1e-3);
    assert_close(sd_three_body_width_baseline(decay), width, 1e-9);
    s->judged++;
}

START_TEST(channels_of_random_spectra_agree_with_the_slow_integrator_and_keep_their_bound)
{
    const sd_model model = random_model(100 + _i, _i);
    sample s = {.stride = _i & WITH_FLAVOUR ? 151 : 37};
    visit_three_body_channels(&model, false, judge, &s);
    ck_assert_int_ge(s.judged, 4);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, the_gauss_rule_is_exact_to_degree_fifteen, 14, 16);
    tcase_add_test(tests, tau_to_muon_has_the_fermi_width);
    tcase_add_test(tests, a_gap_of_one_mev_below_ten_tev_gives_its_fifth_power);
    tcase_add_loop_test(tests, a_resonance_and_its_two_body_cascade_add_up_to_the_whole, 0, 8);
    tcase_add_loop_test(tests, what_is_left_beside_two_crossed_resonances_is_accurate_itself, 0, 3);
    tcase_add_loop_test(
        tests, with_line_shapes_the_bound_holds_and_half_a_self_conjugate_plot_gives_the_whole, 0,
        ALL_FEATURES + 1);
    tcase_add_loop_test(
        tests, channels_of_random_spectra_agree_with_the_slow_integrator_and_keep_their_bound, 0,
        ALL_FEATURES + 1);
}
