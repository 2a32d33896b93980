/* Widths with an off-shell daughter, against closed forms and integrals over the final fermions. */
#include "two_body/off_shell.h"
#include "../support/suite.h"
#include "midpoint.h"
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

void test_suite(TCase *tests)
{
    tcase_add_test(tests, one_virtual_w_gives_the_keung_marciano_function);
    tcase_add_test(tests, two_virtual_vectors_agree_with_a_fine_grid);
    tcase_add_test(tests, narrow_daughters_give_the_two_body_widths);
    tcase_add_test(tests, scalar_with_a_virtual_vector_has_the_width_of_a_beta_decay);
    tcase_add_test(tests, virtual_top_agrees_with_the_three_body_amplitude);
}
