/* Widths with an off-shell daughter, against closed forms and integrals over the final fermions. */
#include "two_body/off_shell.h"
#include "../support/dirac.h"
#include "../support/suite.h"
#include "kinematics/kallen.h"
#include "midpoint.h"
#include "two_body/top_pair.h"
#include "two_body/two_body.h"

#include <stdbool.h>

static const double m_w = 80.385, m_top = 172.5, g = 0.653;

static sd_unstable w_boson(bool has_width)
{
    const double rate = 9 * g * g * m_w / (48 * SD_PI);
    return (sd_unstable){m_w, rate, has_width ? rate : 0.0};
}

START_TEST(one_virtual_w_gives_the_keung_marciano_function)
{
    const double masses[] = {85, 100, 125, 150, 160, 160.76};
    for (int i = 0; i < SD_COUNT(masses); i++) {
        const double m = masses[i], e = m_w / m, x = e * e;
        const double f =
            3 * (1 - 8 * x + 20 * x * x) / sqrt(4 * x - 1) * acos((3 * x - 1) / (2 * x * e)) -
            (1 - x) * (47 * x / 2 - 6.5 + 1 / x) - 3 * (1 - 6 * x + 4 * x * x) * log(e);
        assert_close(sd_off_shell_s_vv_either(m, w_boson(false), g * m_w),
                     3 * sd_sq(g * g) * m * f / (512 * sd_cube(SD_PI)), 1e-4);
    }
}
END_TEST

/* A node in s, up to `most`, that is even in the Breit-Wigner's angle; the weight has its area. */
static node resonant_node(int i, int count, sd_unstable line, double most)
{
    const double pole = sd_sq(line.mass), damping = line.mass * line.width;
    const double low = atan(-pole / damping), range = atan((most - pole) / damping) - low;
    const node n = node_of(i, count);
    return (node){fmax(pole + damping * tan(low + range * n.x), 0.0), n.weight * range / SD_PI};
}

START_TEST(two_virtual_vectors_agree_with_a_fine_grid)
{
    enum { POINTS = 700 };
    const double masses[] = {10, 70, 90, 125, 155, 161, 170, 200, 400, 800, 3000, 1e5};
    const sd_unstable w = w_boson(true);
    for (int k = 0; k < SD_COUNT(masses); k++) {
        const double m = masses[k];
        double sum = 0;
        for (int i = 0; i < POINTS; i++)
            for (int j = 0; j < POINTS; j++) {
                const node a = resonant_node(i, POINTS, w, m * m);
                const node b = resonant_node(j, POINTS, w, sd_sq(m - sqrt(a.x)));
                const double x = a.x / (m * m), y = b.x / (m * m);
                const double lambda = fmax(sd_sq(1 - x - y) - 4 * x * y, 0.0);
                sum += a.weight * b.weight * sqrt(lambda) * (lambda + 12 * x * y);
            }
        assert_close(sd_off_shell_s_vv_both(m, w, g * m_w),
                     g * g * sd_cube(m) / (64 * SD_PI * m_w * m_w) * sum, 1e-3);
    }
}
END_TEST

START_TEST(narrow_daughters_give_the_two_body_widths)
{
    const sd_unstable w = {m_w, 1e-3, 1e-3};
    const sd_weak_fermion top = {{m_top, 1e-3, 1e-3}, 4.9, m_w};
    const sd_chiral c = {0.3, 0.5 + 0.2 * I};
    assert_close(sd_off_shell_s_vv_both(200, w, 1), sd_width_s_vv(200, m_w, m_w, 1), 1e-3);
    assert_close(sd_off_shell_s_sv(300, 125, w, 1), sd_width_s_sv(300, 125, m_w, 1), 1e-3);
    assert_close(sd_off_shell_s_ff(400, top, m_top, c), sd_width_s_ff(400, m_top, m_top, c), 1e-3);
}
END_TEST

/* A small gap is a beta decay: 9 channels, each G^2 gap^5/(30 pi^3) for a current of strength 1. */
START_TEST(scalar_with_a_virtual_vector_has_the_width_of_a_beta_decay)
{
    const double gap = 0.5, m = 1000, coupling = 0.3;
    const double contact = coupling * g / (SD_SQRT2 * m_w * m_w);
    assert_close(sd_off_shell_s_sv(m, m - gap, w_boson(false), coupling),
                 9 * sd_sq(contact) * pow(gap, 5) / (120 * sd_cube(SD_PI)), 2e-3);
}
END_TEST

/* H+ -> t_R* bbar -> W b bbar with massless b quarks, over its Dalitz plot:
 * |M|^2 = (y g m_t)^2 (p_b.p_bbar + 2 p_b.k p_bbar.k/m_W^2)/(s - m_t^2)^2. */
static double dalitz_integral(double m)
{
    enum { POINTS = 100 };
    const double w = m_w * m_w, total = m * m;
    double sum = 0;
    for (int i = 0; i < POINTS; i++)
        for (int j = 0; j < POINTS; j++) {
            const node a = node_of(i, POINTS), b = node_of(j, POINTS);
            const double s = w + (total - w) * a.x, range = (total - s) * (s - w) / s;
            const double pair = range * b.x, other = total + w - s - pair;
            sum += a.weight * b.weight * (total - w) * range * (pair + (s - w) * (other - w) / w) /
                   (2 * sd_sq(s - m_top * m_top));
        }
    return sum * sd_sq(g * m_top) / (256 * sd_cube(SD_PI * m));
}

START_TEST(virtual_top_agrees_with_the_three_body_amplitude)
{
    const double x = sd_sq(m_w / m_top);
    const double rate = g * g * m_top / (64 * SD_PI * x) * sd_sq(1 - x) * (1 + 2 * x);
    const sd_weak_fermion top = {{m_top, rate, 0.0}, 0.0, m_w};
    for (int m = 90; m <= 170; m += 20)
        assert_close(sd_off_shell_s_ff(m, top, 0, (sd_chiral){.left = 1}), dalitz_integral(m),
                     1e-4);
}
END_TEST

typedef struct {
    double all, alone;
} top_pair_sums;

/* A very light W is longitudinal, with the amplitude ubar (a kslash + b) P_L v. The top's diagram
 * gives a and b below. With the bosons', b is that of the Goldstone boson, whose couplings to the
 * parent and to G+ and H+ go as the differences of their squared masses. */
static top_pair_sums goldstone_sums(const sd_top_pair *d)
{
    enum { POINTS = 200 };
    const double t = sd_sq(d->m_top), total = sd_sq(d->m), charged = sd_sq(d->m_charged);
    top_pair_sums sum = {0};
    for (int i = 0; i < POINTS; i++)
        for (int j = 0; j < POINTS; j++) {
            const node x = node_of(i, POINTS), y = node_of(j, POINTS);
            const double s = sd_sq(d->m - d->m_top) * x.x, rest = (total - s - t) / 2;
            const double range = sqrt(fmax(rest * rest - s * t, 0.0));
            const double tb = rest / 2 + range * (y.x - 0.5), tk = rest - tb, u = t + 2 * tb;
            const double complex a = conj(d->top) * d->m_top / (s - t);
            const double complex b[] = {-d->top * s / (s - t),
                                        -d->top * t / (s - t) - d->vector * total / u -
                                            (d->top - d->vector) * (total - charged) /
                                                (u - charged)};
            for (int n = 0; n < 2; n++)
                *(n ? &sum.all : &sum.alone) += x.weight * y.weight * range *
                                                (sd_abs2(a) * tk * s + sd_abs2(b[n]) * tb +
                                                 d->m_top * s * creal(a * conj(b[n])));
        }
    return sum;
}

START_TEST(top_pair_diagrams_obey_goldstone_equivalence)
{
    const double complex tops[] = {1, I, -0.3, 0.4 - 0.2 * I};
    const double vectors[] = {1, 0, 0.2, -0.1};
    for (int i = 0; i < SD_COUNT(tops); i++) {
        const sd_top_pair d = {320 + 5 * i, m_top, 0.01, 380, tops[i], vectors[i]};
        const top_pair_sums sum = goldstone_sums(&d);
        assert_close(sd_top_pair_diagram_factor(&d), sum.all / sum.alone, 1e-3);
    }
}
END_TEST

/* The Feynman rules of two doublets in the unitary gauge, for the momenta t, b and k of top,
 * antibottom and W, and a polarisation e. The factor i g m_top/(sqrt2 v) is left out. */
static matrix top_pair_amplitude(const sd_top_pair *d, const vector p[3], vector e, bool bosons)
{
    const vector line = shifted(p[1], 1, p[2]), quarks = shifted(p[0], 1, p[1]);
    const matrix propagator =
        scaled(1 / (dot(line, line) - sd_sq(d->m_top)), slash(line, -d->m_top));
    matrix sum = times(chiral((sd_chiral){-d->top, -conj(d->top)}), times(propagator, slash(e, 0)));
    if (bosons) {
        const double u = dot(quarks, quarks), w = sd_sq(d->m_w);
        sum = plus(sum, 2 * d->vector * w / d->m_top / (u - w),
                   slash(shifted(e, -dot(quarks, e) / w, quarks), 0));
        sum = plus(sum,
                   -(d->top - d->vector) * dot(shifted(p[2], 2, quarks), e) /
                       (u - sd_sq(d->m_charged)),
                   unit());
    }
    return times(sum, chiral((sd_chiral){.left = 1}));
}

/* In the frame of antibottom and W, with the W along z. */
static double top_pair_integral(const sd_top_pair *d, bool bosons)
{
    enum { POINTS = 24 };
    double sum = 0;
    for (int n = 0; n < POINTS * POINTS; n++) {
        const node x = node_of(n / POINTS, POINTS), y = node_of(n % POINTS, POINTS);
        const double m = d->m_w + (d->m - d->m_top - d->m_w) * x.x, c = 2 * y.x - 1;
        const double k = (m * m - sd_sq(d->m_w)) / (2 * m);
        const double t = sqrt(sd_kallen(d->m, m, d->m_top)) / (2 * m);
        const vector p[] = {{{hypot(t, d->m_top), t * sqrt(1 - c * c), 0, t * c}},
                            {{k, 0, 0, -k}},
                            {{m - k, 0, 0, k}}};
        const vector e[] = {{{0, 1}}, {{0, 0, 1}}, {{k / d->m_w, 0, 0, (m - k) / d->m_w}}};
        for (int i = 0; i < SD_COUNT(e); i++) {
            const matrix a = top_pair_amplitude(d, p, e[i], bosons);
            sum += x.weight * y.weight * m * k * t *
                   creal(trace(
                       times(times(slash(p[0], d->m_top), a), times(slash(p[1], 0), barred(a)))));
        }
    }
    return sum;
}

START_TEST(top_pair_diagrams_are_those_of_explicit_dirac_matrices)
{
    const sd_top_pair cases[] = {{310, m_top, m_w, 1e5, 1, 1},
                                 {300, m_top, m_w, 310, 0.4 * I, 0},
                                 {270, m_top, m_w, 281, -0.1 - 0.4 * I, -0.3}};
    for (const sd_top_pair *d = cases; d < cases + SD_COUNT(cases); d++)
        assert_close(sd_top_pair_diagram_factor(d),
                     top_pair_integral(d, true) / top_pair_integral(d, false), 1e-3);
}
END_TEST

/* The amplitude that HDECAY 6.52 holds for a supersymmetric H, with all its terms switched on. */
START_TEST(top_pair_diagrams_are_those_of_hdecay)
{
    assert_close(sd_top_pair_diagram_factor(&(sd_top_pair){310, m_top, 80.4, 320, 1, 1}), 1.747,
                 1e-3);
    assert_close(sd_top_pair_diagram_factor(&(sd_top_pair){310, m_top, 80.4, 320, -0.3, 0.19}),
                 1.763, 1e-3);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, top_pair_diagrams_obey_goldstone_equivalence);
    tcase_add_test(tests, top_pair_diagrams_are_those_of_explicit_dirac_matrices);
    tcase_add_test(tests, top_pair_diagrams_are_those_of_hdecay);
    tcase_add_test(tests, one_virtual_w_gives_the_keung_marciano_function);
    tcase_add_test(tests, two_virtual_vectors_agree_with_a_fine_grid);
    tcase_add_test(tests, narrow_daughters_give_the_two_body_widths);
    tcase_add_test(tests, scalar_with_a_virtual_vector_has_the_width_of_a_beta_decay);
    tcase_add_test(tests, virtual_top_agrees_with_the_three_body_amplitude);
}
