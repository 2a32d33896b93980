/* The triangle, the amplitudes built on it, and the other loop functions. */
#include "../support/random_model.h"
#include "../support/suite.h"
#include "loops/dilog.h"
#include "loops/higgs_loops.h"
#include "loops/polylog.h"
#include "loops/threshold.h"
#include "loops/triangle.h"
#include "midpoint.h"

#include <gsl/gsl_sf_dilog.h>

static const double m_z = 91.1876, m_w = 80.385;

#define assert_near(value, expected, tolerance)                                                    \
    ck_assert_double_le(cabs((value) - (expected)), sqrt(sd_abs2(expected)) * (tolerance))

static sd_plain_triangle one_order(double m, double m_vector, double m1, double m2)
{
    enum { POINTS = 100 };
    sd_plain_triangle sum = {0};
    for (int i = 0; i < POINTS; i++)
        for (int j = 0; j < POINTS; j++) {
            const node outer = node_of(i, POINTS), inner = node_of(j, POINTS);
            const double y = outer.x, x = (1 - y) * inner.x, z = 1 - x - y;
            const double d =
                (1 - y) * m1 * m1 + y * m2 * m2 - x * y * m * m - y * z * m_vector * m_vector;
            const double weight = outer.weight * inner.weight * (1 - y) / d;
            sum = (sd_plain_triangle){sum.one + weight, sum.xy + x * y * weight};
        }
    return sum;
}

static sd_mixed_triangle feynman_integral(double m, double m_vector, double m1, double m2)
{
    const sd_plain_triangle a = one_order(m, m_vector, m1, m2), b = one_order(m, m_vector, m2, m1);
    return (sd_mixed_triangle){a.one, b.one, a.xy + b.xy};
}

static void assert_same_triangle(sd_mixed_triangle t, sd_mixed_triangle expected, double tolerance)
{
    assert_near(t.first, expected.first, tolerance);
    assert_near(t.second, expected.second, tolerance);
    assert_near(t.xy, expected.xy, tolerance);
}

static sd_mixed_triangle doubled(sd_plain_triangle t)
{
    return (sd_mixed_triangle){t.one, t.one, 2 * t.xy};
}

START_TEST(triangle_is_its_feynman_integral_below_threshold)
{
    unsigned long long state = 1;
    for (int n = 0; n < 100; n++) {
        const double m1 = exp(random_between(&state, 4, 8));
        const double m2 = n % 3 ? m1 * exp(random_between(&state, -4, 4)) : m1;
        const double m = (m1 + m2) * random_between(&state, 0.01, 0.97);
        const double m_vector = n % 2 ? 0.0 : m * random_between(&state, 0.0, 0.99);
        assert_same_triangle(sd_mixed_triangle_of(m, m_vector, m1, m2),
                             feynman_integral(m, m_vector, m1, m2), 1e-5);
    }
}
END_TEST

START_TEST(one_mass_is_the_limit_of_two)
{
    unsigned long long state = 3;
    for (int n = 0; n < 200; n++) {
        const double mass = 100, m = mass * exp(random_between(&state, -4, 4));
        const double m_vector = m * exp(random_between(&state, -4, -0.01));
        const sd_plain_triangles t = sd_plain_triangles_of(m, m_vector, mass);
        assert_same_triangle(doubled(t.photon), sd_mixed_triangle_of(m, 0, mass, mass), 1e-6);
        assert_same_triangle(doubled(t.vector), sd_mixed_triangle_of(m, m_vector, mass, mass),
                             1e-6);
    }
}
END_TEST

/* Im f(s') - Im f(s) is regular at s' = s, and the rest of the principal value is a logarithm. */
static sd_mixed_triangle from_dispersion(double m, double m1, double m2)
{
    enum { POINTS = 300 };
    const double s = m * m, threshold = sd_sq(m1 + m2);
    const sd_mixed_triangle here = sd_mixed_triangle_of(m, m_z, m1, m2);
    const double rest = -log(fabs(s / threshold - 1)) / SD_PI;
    sd_mixed_triangle sum = {cimag(here.first) * (rest + I), cimag(here.second) * (rest + I),
                             cimag(here.xy) * (rest + I)};
    for (int i = 0; i < POINTS; i++) {
        const node n = node_of(i, POINTS);
        const double far = threshold / n.x, weight = n.weight * far / n.x / (SD_PI * (far - s));
        const sd_mixed_triangle there = sd_mixed_triangle_of(sqrt(far), m_z, m1, m2);
        sum.first += weight * cimag(there.first - here.first * s / far);
        sum.second += weight * cimag(there.second - here.second * s / far);
        sum.xy += weight * cimag(there.xy - here.xy * s / far);
    }
    return sum;
}

START_TEST(triangle_obeys_its_dispersion_relation)
{
    const double masses[][2] = {{150, 150}, {100, 320}, {320, 100}, {200, 201}};
    const double heights[] = {0.5, 0.9, 1.1, 2.0, 7.0};
    for (int i = 0; i < SD_COUNT(masses); i++)
        for (int j = 0; j < SD_COUNT(heights); j++) {
            const double m1 = masses[i][0], m2 = masses[i][1], m = heights[j] * (m1 + m2);
            assert_same_triangle(sd_mixed_triangle_of(m, m_z, m1, m2), from_dispersion(m, m1, m2),
                                 1e-5);
        }
}
END_TEST

/* The functions f and g of arXiv:1703.09717, with tau = 4 mass^2/m^2. */
static double complex paper_f(double tau)
{
    const double complex angle =
        tau >= 1 ? asin(1 / sqrt(tau)) : SD_PI / 2 + I * acosh(1 / sqrt(tau));
    return angle * angle;
}

static double complex paper_g(double tau)
{
    return tau >= 1 ? sqrt(tau - 1) * asin(1 / sqrt(tau))
                    : sqrt(1 - tau) * (acosh(1 / sqrt(tau)) - I * SD_PI / 2);
}

static const double loop_masses[] = {0.1, 4.9, 40.0, 62.5, 80.385, 173.0, 600.0};

START_TEST(photon_form_factors_have_their_closed_forms)
{
    const double m = 125;
    for (int i = 0; i < SD_COUNT(loop_masses); i++) {
        const double mass = loop_masses[i], tau = sd_sq(2 * mass / m);
        const double complex f = paper_f(tau);
        const sd_loop_amplitude fermion = sd_fermion_loops(m, m_z, mass, -mass * (1 + I)).photon;
        assert_near(sd_scalar_loops(m, m_z, mass, -2 * mass * mass).photon.even,
                    tau * (tau * f - 1), 1e-7);
        assert_near(fermion.even, 2 * tau * (1 + (1 - tau) * f), 1e-7);
        assert_near(fermion.odd, 2 * tau * f, 1e-7);
        assert_near(sd_w_loops(m, 0, mass, 1).photon.even, -2 - 3 * tau - 3 * tau * (2 - tau) * f,
                    1e-7);
    }
}
END_TEST

START_TEST(z_photon_form_factors_have_their_closed_forms)
{
    const double m = 300, t2 = sd_sq(m_z / m_w) - 1;
    for (int i = 0; i < SD_COUNT(loop_masses); i++) {
        const double mass = loop_masses[i], a = sd_sq(2 * mass / m), b = sd_sq(2 * mass / m_z);
        const double complex i2 = -a * b / (2 * (a - b)) * (paper_f(a) - paper_f(b));
        const double complex i1 =
            a * b / (a - b) * (0.5 - i2 + a / (a - b) * (paper_g(a) - paper_g(b)));
        const sd_loop_amplitude fermion = sd_fermion_loops(m, m_z, mass, -mass * (1 + I)).vector;
        assert_near(fermion.even, 4 * (i2 - i1), 1e-7);
        assert_near(fermion.odd, 4 * i2, 1e-7);
        if (mass == m_w)
            assert_near(sd_w_loops(m, m_z, m_w, 1).vector.even,
                        -(4 * (3 - t2) * i2 + ((1 + 2 / a) * t2 - 5 - 2 / a) * i1) / sqrt(t2),
                        1e-7);
    }
}
END_TEST

/* Two states, of which only the first gauge eigenstate couples to the Z, and a scalar that adds
 * itself to the off-diagonal entries of their mass matrix. */
typedef struct {
    double eigenvalue[2], row[2][2];
} mixed_pair;

static mixed_pair mixed(double a, double b, double off_diagonal)
{
    const double angle = atan2(2 * off_diagonal, a - b) / 2,
                 half = hypot((a - b) / 2, off_diagonal);
    return (mixed_pair){{(a + b) / 2 + half, (a + b) / 2 - half},
                        {{cos(angle), sin(angle)}, {-sin(angle), cos(angle)}}};
}

static double charge_times_logarithm(mixed_pair p)
{
    return sd_sq(p.row[0][0]) * log(p.eigenvalue[0]) + sd_sq(p.row[1][0]) * log(p.eigenvalue[1]);
}

/* For close masses a light scalar's amplitude is the derivative of the photon-Z self-energy, in
 * which only the diagonal charges appear. The loops with two masses make up for their change. */
START_TEST(loops_with_two_masses_obey_the_low_energy_theorem)
{
    const double a = 900, b = 899, entry = 0.4, step = 2e-3;
    const mixed_pair p = mixed(a, b, entry);
    const double slope = (charge_times_logarithm(mixed(a, b, entry + step)) -
                          charge_times_logarithm(mixed(a, b, entry - step))) /
                         (2 * step);
    sd_loop_amplitude scalars = {0}, fermions = {0};
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++) {
            const double g = -p.row[i][0] * p.row[j][1] - p.row[i][1] * p.row[j][0];
            const double z = p.row[i][0] * p.row[j][0], m1 = p.eigenvalue[i], m2 = p.eigenvalue[j];
            sd_loop_add(&scalars, 0.5,
                        sd_mixed_scalar_loop(0.002, 0.001, sqrt(m1), sqrt(m2), g, z));
            sd_loop_add(
                &fermions, 0.5,
                sd_mixed_fermion_loop(0.002, 0.001, m1, m2, (sd_chiral){g, g}, (sd_chiral){z, z}));
        }
    assert_near(scalars.even, slope / 6, 1e-3);
    assert_near(fermions.even, 4 * slope / 3, 1e-3);
}
END_TEST

typedef struct {
    double t, x, y, z;
} four_vector;

/* A chain of Dirac matrices acting on a spinor of the chiral basis: left-handed, right-handed. */
typedef struct {
    double complex at[4];
} spinor;

static spinor slash_plus_mass(four_vector k, double mass, spinor s)
{
    const double complex up = k.x - I * k.y, down = k.x + I * k.y, *u = s.at;
    return (spinor){{mass * u[0] + (k.t - k.z) * u[2] - up * u[3],
                     mass * u[1] - down * u[2] + (k.t + k.z) * u[3],
                     mass * u[2] + (k.t + k.z) * u[0] + up * u[1],
                     mass * u[3] + down * u[0] + (k.t - k.z) * u[1]}};
}

static spinor projected(sd_chiral c, spinor s)
{
    return (spinor){{c.left * s.at[0], c.left * s.at[1], c.right * s.at[2], c.right * s.at[3]}};
}

typedef struct {
    double m, m1, m2;
    sd_chiral c, z;
    four_vector photon, vector; /* polarisations */
} fermion_triangle;

/* Both directions of the loop, at the Feynman parameters x and y, in the scalar's rest frame. */
static double complex dirac_trace(const fermion_triangle *f, double x, double y)
{
    const double q = (f->m * f->m - m_z * m_z) / (2 * f->m), of_q[] = {1 - x, -x, -x},
                 of_p[] = {y, y, y - 1};
    four_vector k[3];
    for (int n = 0; n < 3; n++)
        k[n] = (four_vector){.t = of_q[n] * q + of_p[n] * (f->m - q), .z = (of_q[n] - of_p[n]) * q};
    double complex trace = 0;
    for (int i = 0; i < 4; i++) {
        spinor s = {0}, r = {0};
        s.at[i] = r.at[i] = 1;
        s = slash_plus_mass(k[1], f->m1,
                            slash_plus_mass(f->photon, 0, slash_plus_mass(k[0], f->m1, s)));
        s = projected(
            f->c, slash_plus_mass(k[2], f->m2, slash_plus_mass(f->vector, 0, projected(f->z, s))));
        r = projected((sd_chiral){conj(f->z.left), conj(f->z.right)},
                      slash_plus_mass(k[2], -f->m2, r));
        r = slash_plus_mass(f->photon, 0,
                            slash_plus_mass(k[1], -f->m1, slash_plus_mass(f->vector, 0, r)));
        r = projected((sd_chiral){conj(f->c.right), conj(f->c.left)},
                      slash_plus_mass(k[0], -f->m1, r));
        trace += s.at[i] - r.at[i];
    }
    return trace;
}

static double complex integrated_trace(const fermion_triangle *f)
{
    enum { POINTS = 60 };
    double complex sum = 0;
    for (int n = 0; n < POINTS * POINTS; n++) {
        const node outer = node_of(n / POINTS, POINTS), inner = node_of(n % POINTS, POINTS);
        const double y = outer.x, x = (1 - y) * inner.x;
        sum += outer.weight * inner.weight * (1 - y) * dirac_trace(f, x, y) /
               ((1 - y) * sd_sq(f->m1) + y * sd_sq(f->m2) - x * y * sd_sq(f->m) -
                y * (1 - x - y) * m_z * m_z);
    }
    return sum;
}

static double complex both_orders(const fermion_triangle *f)
{
    fermion_triangle other = *f;
    other.m1 = f->m2, other.m2 = f->m1;
    other.c = (sd_chiral){conj(f->c.right), conj(f->c.left)};
    other.z = (sd_chiral){conj(f->z.left), conj(f->z.right)};
    return integrated_trace(f) + integrated_trace(&other);
}

/* Orthogonal polarisations leave out the metric's term: with parts along the momenta they pick the
 * CP-even amplitude, and across them the CP-odd one. */
START_TEST(fermion_loop_with_two_masses_is_its_dirac_trace)
{
    fermion_triangle f = {.m = 400,
                          .m1 = 150,
                          .m2 = 380,
                          .c = {0.3 + 0.8 * I, -0.5 + 0.1 * I},
                          .z = {0.7 - 0.2 * I, 0.1 + 0.4 * I}};
    const sd_loop_amplitude loop = sd_mixed_fermion_loop(f.m, m_z, f.m1, f.m2, f.c, f.z);
    const double q = (f.m * f.m - m_z * m_z) / (2 * f.m), product = q * f.m;
    f.photon = (four_vector){q, 1, 0, q};
    f.vector = (four_vector){q, product, 0, q - f.m};
    assert_near(both_orders(&f), -2 * product * product * loop.even, 1e-6);
    f.photon = (four_vector){.x = 1};
    f.vector = (four_vector){.y = 1};
    assert_close(cabs(both_orders(&f)), 2 * product * cabs(loop.odd), 1e-6);
}
END_TEST

START_TEST(loops_are_finite_at_every_threshold)
{
    const double masses[] = {0.0, m_z / 2, m_z, 100.0, 100.0 + m_z, 200.0, 1e5};
    const double parents[] = {m_z * (1 + 1e-15), 100.0, 200.0, 300.0, 1e5};
    for (int n = 0; n < SD_COUNT(masses) * SD_COUNT(masses); n++)
        for (int k = 0; k < SD_COUNT(parents); k++) {
            const sd_mixed_triangle t = sd_mixed_triangle_of(
                parents[k], m_z, masses[n % SD_COUNT(masses)], masses[n / SD_COUNT(masses)]);
            const sd_plain_triangles p =
                sd_plain_triangles_of(parents[k], m_z, masses[n % SD_COUNT(masses)]);
            ck_assert(isfinite(cabs(t.first + t.second + t.xy + p.photon.xy + p.vector.xy)));
        }
}
END_TEST

START_TEST(polylogarithms_are_integrals_of_the_dilogarithm)
{
    enum { POINTS = 200 };
    unsigned long long state = 2;
    for (int n = 0; n < 40; n++) {
        const double radius = n % 2 ? 1.0 : random_between(&state, 0, 1);
        const double angle = n == 1 ? 0.0 : n == 3 ? SD_PI : random_between(&state, -SD_PI, SD_PI);
        double complex li3 = 0, li4 = 0;
        gsl_sf_result re, im;
        for (int i = 0; i < POINTS; i++) {
            const node t = node_of(i, POINTS);
            gsl_sf_complex_dilog_e(radius * t.x, angle, &re, &im);
            li3 += t.weight * (re.val + I * im.val) / t.x;
            li4 -= t.weight * (re.val + I * im.val) / t.x * log(t.x);
        }
        gsl_sf_complex_dilog_e(radius, angle, &re, &im);
        const sd_polylogs li = sd_polylogs_of(radius * cexp(I * angle));
        assert_near(li.li2, re.val + I * im.val, 1e-12);
        assert_near(li.li3, li3, 1e-9);
        assert_near(li.li4, li4, 1e-9);
    }
}
END_TEST

START_TEST(single_dilogarithms_are_those_of_gsl)
{
    const double points[] = {-1e6, -3, -1, -0.4, -0.002, 1e-9, 0.0031, 0.5, 0.7, 1, 1.001, 2, 40};
    for (int i = 0; i < SD_COUNT(points); i++) {
        gsl_sf_result re, im;
        gsl_sf_complex_dilog_xy_e(points[i], 0.3, &re, &im);
        assert_close(sd_li2(points[i]), gsl_sf_dilog(points[i]), 1e-12);
        assert_close(sd_re_li2(points[i] + 0.3 * I), re.val, 1e-12);
    }
}
END_TEST

START_TEST(threshold_integral_is_the_loop_at_zero_momentum)
{
    enum { POINTS = 400 };
    const double squares[][3] = {{1, 1, 1}, {1, 1 + 1e-5, 1}, {4, 4, 0.1}, {0, 2, 3}, {9, 0.5, 30}};
    for (int n = 0; n < SD_COUNT(squares); n++) {
        const double a = squares[n][0], b = squares[n][1], c = squares[n][2];
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            const node t = node_of(i, POINTS);
            const double k = (1 - t.x) / t.x;
            sum += t.weight / sd_sq(t.x) * k / ((k + a) * (k + b) * (k + c));
        }
        assert_close(sd_threshold_integral(a, b, c), sum, 1e-7);
    }
}
END_TEST

START_TEST(form_factor_and_bubble_slope_are_their_feynman_integrals)
{
    enum { POINTS = 60 };
    unsigned long long state = 5;
    for (int n = 0; n < 30; n++) {
        const double a = 1e6, b = a * exp(random_between(&state, -3, 3));
        const double c = a * exp(random_between(&state, -4, 8));
        const double s = sd_sq(sqrt(a) + sqrt(b)) * exp(random_between(&state, -9, -0.3));
        double vertex = 0, bubble = 0;
        for (int i = 0; i < POINTS; i++) {
            const node u = node_of(i, POINTS);
            const double mean = u.x * a + (1 - u.x) * b, momentum = u.x * (1 - u.x) * s;
            bubble -= u.weight * log1p(-momentum / mean) / s;
            for (int j = 0; j < POINTS * 4; j++) {
                const node t = node_of(j, POINTS * 4);
                vertex +=
                    u.weight * t.weight * t.x / (t.x * (mean - t.x * momentum) + (1 - t.x) * c);
            }
        }
        assert_close(sd_vertex_form_factor(s, a, b, c), vertex / sd_threshold_integral(a, b, c),
                     5e-3);
        assert_close(sd_bubble_slope(s, a, b), bubble, 5e-3);
    }
    ck_assert_double_lt(fabs(sd_vertex_form_factor(1e12, 1e6, 2e6, 4e6)), 1e-3);
    assert_close(sd_bubble_slope(1, 0, 1e6), 0.5e-6, 0.05);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, form_factor_and_bubble_slope_are_their_feynman_integrals);
    tcase_add_test(tests, triangle_is_its_feynman_integral_below_threshold);
    tcase_add_test(tests, one_mass_is_the_limit_of_two);
    tcase_add_test(tests, triangle_obeys_its_dispersion_relation);
    tcase_add_test(tests, photon_form_factors_have_their_closed_forms);
    tcase_add_test(tests, z_photon_form_factors_have_their_closed_forms);
    tcase_add_test(tests, loops_with_two_masses_obey_the_low_energy_theorem);
    tcase_add_test(tests, fermion_loop_with_two_masses_is_its_dirac_trace);
    tcase_add_test(tests, loops_are_finite_at_every_threshold);
    tcase_add_test(tests, polylogarithms_are_integrals_of_the_dilogarithm);
    tcase_add_test(tests, single_dilogarithms_are_those_of_gsl);
    tcase_add_test(tests, threshold_integral_is_the_loop_at_zero_momentum);
}
