/* The closed forms of the loop integrals against their Feynman parameters. */
#include "base/quick_log.h"
#include "loops/dilog.h"
#include "loops/passarino_veltman.h"
#include "loops/threshold.h"

#include "../support/random_model.h"
#include "../support/suite.h"
#include "quadrature.h"

#include <gsl/gsl_sf_dilog.h>
#include <stdlib.h>

START_TEST(logarithms_and_dilogarithms_are_those_of_the_libraries)
{
    const double r = exp(_i * abs(_i) / 40.0);
    for (int turn = 0; turn < 96; turn++) {
        const double x = r * cos(turn * SD_PI / 48), y = r * sin(turn * SD_PI / 48);
        const double complex w = CMPLX(x, y);
        gsl_sf_result re, im;
        gsl_sf_complex_dilog_xy_e(x, y, &re, &im);
        ck_assert_double_eq_tol(sd_dilog_of(x, 1 - x, y).re, re.val, 1e-14 * fmax(1, fabs(re.val)));
        ck_assert_double_lt(cabs(sd_quick_log(w) - clog(w)), 1e-15 * fmax(1, cabs(clog(w))));
    }
}
END_TEST

START_TEST(the_dilogarithm_is_right_where_its_regions_meet)
{
    sd_real_dilogs d = {.v = {1, 0.5, 0, -0.0, 2, -1, 1e-100, -1e100, 1e100, 0.49, 0.51, 3}};
    sd_fill_real_dilogs(&d);
    for (int i = 0; i < SD_DILOGS; i++) {
        const double expected = gsl_sf_dilog(1 - d.v[i]);
        ck_assert_double_eq_tol(d.dilog[i], expected, 1e-15 * fmax(2, fabs(expected)));
        if (d.v[i] != 0.0)
            ck_assert_double_eq_tol(d.log[i], log(fabs(d.v[i])), 1e-15 * fmax(1, fabs(d.log[i])));
    }
}
END_TEST

/* A squared mass that is 0 in a quarter of the draws. */
static double squared_mass(unsigned long long *seed, double most)
{
    return sd_sq(fmax(random_between(seed, -most / 3, most), 0.0));
}

START_TEST(bubbles_are_their_feynman_integrals_on_both_sides_of_the_threshold)
{
    enum { NODES = 2000 };
    unsigned long long seed = _i;
    const double p = pow(10, random_between(&seed, _i % 2 ? -9 : -1, 0.7)), smearing = 0.05;
    const double m0 = squared_mass(&seed, 1.2), m1 = _i % 3 ? squared_mass(&seed, 1.2) : m0;
    sd_bubble sum = {0};
    for (int i = 0; i < NODES; i++) {
        const node y = node_of(i, NODES);
        const double complex q = (1 - y.x) * m0 + y.x * m1 - y.x * (1 - y.x) * p - I * smearing;
        const double value = -y.weight * log(cabs(q));
        const double slope = y.weight * y.x * (1 - y.x) * creal(1 / q);
        sum = (sd_bubble){sum.b0 + value, sum.b1 + y.x * value, sum.b0_slope + slope,
                          sum.b1_slope + y.x * slope};
    }
    const sd_bubble b = sd_bubble_of(p, m0, m1, smearing);
    ck_assert_double_eq_tol(b.b0, sum.b0, 1e-10);
    ck_assert_double_eq_tol(b.b1, sum.b1, 1e-10);
    ck_assert_double_eq_tol(b.b0_slope, sum.b0_slope, 1e-8);
    ck_assert_double_eq_tol(b.b1_slope, sum.b1_slope, 1e-8);
}
END_TEST

static sd_three_point feynman_triangle(const sd_three_point_arguments *a)
{
    enum { NODES = 240 };
    sd_three_point sum = {0};
    for (int i = 0; i < NODES * NODES; i++) {
        const node u = node_of(i / NODES, NODES), v = node_of(i % NODES, NODES);
        const double x0 = 1 - u.x, x1 = u.x * v.x, x2 = u.x - x1;
        const double d = x0 * a->m0 + x1 * a->m1 + x2 * a->m2 - x0 * x1 * a->p1 - x0 * x2 * a->p2 -
                         x1 * x2 * a->p12;
        const double term = u.weight * v.weight * u.x * d / (d * d + sd_sq(a->smearing));
        sum.c0 -= term;
        sum.c1 += x1 * term;
        sum.c2 += x2 * term;
    }
    return sum;
}

START_TEST(triangles_are_their_feynman_integrals_with_any_cuts_open)
{
    unsigned long long seed = _i;
    const double other = squared_mass(&seed, _i < 64 ? 0.65 : 0.48);
    const double light = _i < 64 ? squared_mass(&seed, 0.3) : other;
    const double momenta[][3] = {{light, other, 1}, {light, 1, other}, {1, light, other}};
    const double *p = momenta[_i % 3];
    const sd_three_point_arguments a = {.p1 = p[0],
                                        .p2 = p[1],
                                        .p12 = p[2],
                                        .m0 = squared_mass(&seed, 1.1),
                                        .m1 = squared_mass(&seed, 1.1),
                                        .m2 = squared_mass(&seed, 0.4),
                                        .smearing = 0.03};
    const sd_three_point c = sd_three_point_of(&a), expected = feynman_triangle(&a);
    ck_assert_double_eq_tol(c.c0, expected.c0, 1e-6);
    ck_assert_double_eq_tol(c.c1, expected.c1, 1e-6);
    ck_assert_double_eq_tol(c.c2, expected.c2, 1e-6);
}
END_TEST

START_TEST(a_heavy_triangle_forgets_its_momenta)
{
    const sd_three_point_arguments a = {0.03, 0.2, 1.0, 1e6, 1e6 * (1 + _i), 0.03, 1e-3};
    assert_close(sd_three_point_of(&a).c0, -sd_threshold_integral(a.m0, a.m1, a.m2), 1e-5);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, logarithms_and_dilogarithms_are_those_of_the_libraries, -24, 25);
    tcase_add_test(tests, the_dilogarithm_is_right_where_its_regions_meet);
    tcase_add_loop_test(tests, bubbles_are_their_feynman_integrals_on_both_sides_of_the_threshold,
                        0, 48);
    tcase_add_loop_test(tests, triangles_are_their_feynman_integrals_with_any_cuts_open, 0, 80);
    tcase_add_loop_test(tests, a_heavy_triangle_forgets_its_momenta, 0, 3);
}
