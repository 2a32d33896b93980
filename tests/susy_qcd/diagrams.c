/* The kernels against their diagrams, taken with explicit Dirac matrices and integrated
 * numerically, and against known results. */
#include "kinematics/kallen.h"
#include "qcd/gluino_loops.h"
#include "qcd/higgs_quarks.h"
#include "qcd/top.h"
#include "qcd/yukawa_gluon.h"

#include "../support/dirac.h"
#include "../support/random_model.h"
#include "../support/suite.h"
#include "quadrature.h"

static const double c_f = 4.0 / 3;

static vector combined(double a, vector p, double b, vector q)
{
    return shifted(shifted((vector){0}, a, p), b, q);
}

static matrix sandwich(matrix a, matrix b, matrix c)
{
    return times(a, times(b, c));
}

/* The square of ubar a u, summed over spins, given the projectors of the two spinors. */
static double spin_sum(matrix out, matrix a, matrix in)
{
    return creal(trace(times(sandwich(out, a, in), barred(a))));
}

/* The parent, of mass 1, is leg `parent`. The second fermion is a gluino or has no colour. */
static sd_yukawa_legs random_legs(unsigned long long *seed, int parent, bool gluino)
{
    sd_yukawa_legs legs = {.casimir = {c_f, gluino ? 3.0 : 0.0, c_f}};
    for (int l = 0; l < SD_LEGS; l++)
        legs.mass[l] = l == parent ? 1.0 : random_between(seed, 0.15, 0.47);
    return legs;
}

static sd_chiral random_coupling(unsigned long long *seed)
{
    double x[4];
    for (int i = 0; i < 4; i++)
        x[i] = random_between(seed, -1, 1);
    return (sd_chiral){x[0] + I * x[1], x[2] + I * x[3]};
}

/* In units of alpha_s/pi. */
static sd_by_parity gluon_correction(const sd_yukawa_legs *legs, double gluon_mass)
{
    const sd_gluon_terms g = sd_gluon_terms_of(legs, gluon_mass);
    return (sd_by_parity){(g.virtual.scalar + g.real.scalar) / 4,
                          (g.virtual.pseudoscalar + g.real.pseudoscalar) / 4};
}

static double mean_for(const sd_yukawa_legs *legs, sd_chiral c, sd_by_parity term)
{
    const sd_by_parity w = sd_yukawa_strengths(legs);
    const double s = w.scalar * sd_abs2(c.left + c.right);
    const double p = w.pseudoscalar * sd_abs2(c.left - c.right);
    return (s * term.scalar + p * term.pseudoscalar) / (s + p);
}

START_TEST(the_gluon_mass_cancels_between_real_and_virtual_gluons)
{
    unsigned long long seed = _i;
    const sd_yukawa_legs legs = random_legs(&seed, _i % SD_LEGS, _i % 2);
    ck_assert_double_gt(
        sd_gluon_terms_of(&legs, 1e-20).real.scalar - sd_gluon_terms_of(&legs, 1).real.scalar, 10);
    assert_close(gluon_correction(&legs, 1e-20).scalar, gluon_correction(&legs, 1).scalar, 1e-10);
    assert_close(gluon_correction(&legs, 1e-20).pseudoscalar,
                 gluon_correction(&legs, 1).pseudoscalar, 1e-10);
}
END_TEST

START_TEST(the_logarithm_of_a_light_daughters_mass_cancels)
{
    unsigned long long seed = _i;
    const int parent = _i % SD_LEGS;
    sd_yukawa_legs light = random_legs(&seed, parent, true), lighter = light;
    light.mass[(parent + 1 + _i % 2) % SD_LEGS] = 1e-7;
    lighter.mass[(parent + 1 + _i % 2) % SD_LEGS] = 1e-12;
    ck_assert_double_eq_tol(gluon_correction(&light, 1).scalar,
                            gluon_correction(&lighter, 1).scalar, 1e-4);
}
END_TEST

/* All momenta are outgoing: the parent's has a negative energy. */
typedef struct {
    vector p[SD_LEGS], k;
} event;

static double emission_squared(const sd_yukawa_legs *legs, sd_chiral c, const event *e)
{
    const double *m = legs->mass;
    const matrix out = slash(e->p[0], m[0]), in = slash(e->p[1], -m[1]);
    double sum = 0;
    for (int mu = 0; mu < 4; mu++) {
        const matrix gamma = dirac(mu);
        matrix from[SD_LEGS] = {
            sandwich(gamma, slash(combined(1, e->p[0], 1, e->k), m[0]), chiral(c)),
            sandwich(chiral(c), slash(combined(1, e->p[1], 1, e->k), -m[1]), gamma),
            scaled(2 * e->p[2].at[mu] + e->k.at[mu], chiral(c))};
        for (int l = 0; l < SD_LEGS; l++)
            from[l] = scaled(1 / dot(combined(2, e->p[l], 1, e->k), e->k), from[l]);
        for (int l = 0; l < SD_LEGS; l++) {
            const matrix dipole = plus(from[(l + 1) % SD_LEGS], -1, from[(l + 2) % SD_LEGS]);
            sum -= metric[mu] * sd_dipole_colour(legs, l) * spin_sum(out, dipole, in);
        }
    }
    return sum;
}

/* In the frame of the two daughters, whose mass is w, with the gluon along z. */
static event event_of(const sd_yukawa_legs *legs, int parent, double gluon_mass, double w,
                      double cosine)
{
    const int i = (parent + 1) % SD_LEGS, j = (parent + 2) % SD_LEGS;
    const double p = sqrt(sd_kallen(w, legs->mass[i], legs->mass[j])) / (2 * w);
    const double k = sqrt(sd_kallen(1, w, gluon_mass)) / (2 * w), sine = sqrt(1 - sd_sq(cosine));
    const vector pair = {{w}};
    event e = {.k = {{hypot(k, gluon_mass), 0, 0, k}}};
    e.p[i] = (vector){{hypot(p, legs->mass[i]), p * sine, 0, p * cosine}};
    e.p[j] = shifted(pair, -1, e.p[i]);
    e.p[parent] = combined(-1, pair, -1, e.k);
    return e;
}

static double integrated_emission(const sd_yukawa_legs *legs, int parent, sd_chiral c,
                                  double gluon_mass)
{
    enum { ENERGIES = 96, ANGLES = 32 };
    const double m_i = legs->mass[(parent + 1) % SD_LEGS], m_j = legs->mass[(parent + 2) % SD_LEGS];
    const double most = acosh((1 - m_i - m_j) / gluon_mass);
    double sum = 0;
    for (int n = 0; n < ENERGIES * ANGLES; n++) {
        /* The map takes out the soft pole, and the roots at both ends. */
        const node u = node_of(n / ANGLES, ENERGIES), v = node_of(n % ANGLES, ANGLES);
        const double t = most * u.x * (2 - u.x), w = 1 - gluon_mass * cosh(t);
        const double dw = gluon_mass * sinh(t) * most * 2 * (1 - u.x) * u.weight;
        const event e = event_of(legs, parent, gluon_mass, w, 2 * v.x - 1);
        sum += w * dw / SD_PI * v.weight * sqrt(sd_kallen(1, w, gluon_mass)) / (8 * SD_PI) *
               sqrt(sd_kallen(w, m_i, m_j)) / (8 * SD_PI * w * w) * emission_squared(legs, c, &e);
    }
    const event born = event_of(legs, parent, 0, 1, 0);
    const double tree =
        spin_sum(slash(born.p[0], legs->mass[0]), chiral(c), slash(born.p[1], -legs->mass[1]));
    return sd_sq(4 * SD_PI) * sum / (tree * sqrt(sd_kallen(1, m_i, m_j)) / (8 * SD_PI));
}

START_TEST(real_emission_is_the_integral_of_its_three_diagrams)
{
    unsigned long long seed = _i;
    const sd_yukawa_legs legs = random_legs(&seed, _i % SD_LEGS, _i % 2);
    const sd_chiral c = random_coupling(&seed);
    assert_close(mean_for(&legs, c, sd_gluon_terms_of(&legs, 1e-7).real),
                 integrated_emission(&legs, _i % SD_LEGS, c, 1e-7), 1e-5);
}
END_TEST

/* The square of a DR-bar Yukawa coupling is 1 - alpha_s/pi times this of the MS-bar one's. */
static const double dr_bar_shift = 2.0 / 3;

START_TEST(a_colourless_scalar_has_the_correction_of_a_higgs_boson)
{
    unsigned long long seed = _i;
    sd_yukawa_legs legs = random_legs(&seed, SD_SCALAR_LEG, false);
    legs.casimir[1] = c_f;
    legs.casimir[SD_SCALAR_LEG] = 0;
    const sd_chiral c = random_coupling(&seed);
    const sd_yukawa_leg first = {legs.mass[0], 0}, second = {legs.mass[1], 0};
    assert_close(mean_for(&legs, c, gluon_correction(&legs, 1)) - dr_bar_shift,
                 sd_quark_pair_nlo(1, first, second, c), 1e-8);
}
END_TEST

START_TEST(a_coloured_fermion_has_the_correction_of_the_top_to_a_charged_higgs_boson)
{
    const sd_yukawa_legs legs = {{1, 1e-9, 0.1 + 0.2 * _i}, {c_f, c_f, 0}};
    ck_assert_double_eq_tol(gluon_correction(&legs, 1).scalar - dr_bar_shift,
                            sd_top_to_scalar_nlo(sd_sq(legs.mass[SD_SCALAR_LEG])), 1e-6);
}
END_TEST

START_TEST(slow_daughters_feel_the_coulomb_force_of_their_colours)
{
    /* From a squark to top and gluino, from a gluino, and from a neutralino. */
    static const sd_yukawa_legs cases[] = {{{0.3, 0.7, 1 + 1e-7}, {4.0 / 3, 3, 4.0 / 3}},
                                           {{0.3, 1 + 1e-7, 0.7}, {4.0 / 3, 3, 4.0 / 3}},
                                           {{0.3, 1 + 1e-7, 0.7}, {4.0 / 3, 0, 4.0 / 3}}};
    static const double attraction[] = {1.5, -1.0 / 6, 4.0 / 3};
    const double velocity = sqrt(2e-7 / (0.3 * 0.7));
    const sd_by_parity delta = gluon_correction(&cases[_i], 1);
    assert_close(delta.scalar, attraction[_i] * sd_sq(SD_PI) / velocity, 1e-2);
    assert_close(delta.pseudoscalar, attraction[_i] * sd_sq(SD_PI) / velocity, 1e-2);
}
END_TEST

/* The triangle for a quark of momentum p and an X of momentum q, below all its cuts. */
static matrix integrated_triangle(const sd_gluino_triangle *t, vector p, vector q)
{
    enum { NODES = 24 };
    const matrix first = chiral(t->at_quark), last = barred(chiral(t->at_x));
    matrix sum = {0}, divergent = {0};
    for (int mu = 0; mu < 4; mu++)
        divergent =
            plus(divergent, metric[mu], sandwich(dirac(mu), chiral(t->at_squark), dirac(mu)));
    for (int n = 0; n < NODES * NODES; n++) {
        const node u = node_of(n / NODES, NODES), v = node_of(n % NODES, NODES);
        const double x1 = u.x * v.x, x2 = u.x - x1, weight = u.weight * v.weight * u.x;
        const vector k = combined(-x1, p, -x2, q);
        const double d = dot(k, k) + (1 - u.x) * sd_sq(t->m_inner_squark) +
                         x1 * (sd_sq(t->m_gluino) - dot(p, p)) +
                         x2 * (sd_sq(t->m_inner_quark) - dot(q, q));
        sum = plus(sum, weight / d,
                   sandwich(slash(combined(1, k, 1, q), t->m_inner_quark), chiral(t->at_squark),
                            slash(combined(1, k, 1, p), t->m_gluino)));
        /* The loop momentum has 4 - 2 epsilon dimensions, which gives the 1/2. */
        sum = plus(sum, weight * (log(d) + 0.5) / 2, divergent);
    }
    return sandwich(last, sum, first);
}

START_TEST(the_gluino_triangle_is_the_integral_of_its_diagram)
{
    unsigned long long seed = _i;
    const int parent = 1 + _i % 2;
    const sd_yukawa_legs legs = random_legs(&seed, parent, false);
    sd_gluino_triangle t = {legs.mass[0], legs.mass[2], legs.mass[1], .smearing = 1e-10};
    t.m_gluino = random_between(&seed, 0.8, 2);
    t.m_inner_quark = random_between(&seed, 0.7, 1);
    t.m_inner_squark = random_between(&seed, 0.8, 2);
    t.at_quark = random_coupling(&seed);
    t.at_squark = random_coupling(&seed);
    t.at_x = random_coupling(&seed);
    const event e = event_of(&legs, parent, 0, 1, 0.3);
    const vector p = combined(-1, e.p[0], 0, e.k), q = e.p[1];
    const matrix error = plus(integrated_triangle(&t, p, q), -1, chiral(sd_gluino_vertex(&t)));
    ck_assert_double_lt(fabs(spin_sum(slash(q, t.m_x), error, slash(p, t.m_quark))), 1e-12);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, the_gluon_mass_cancels_between_real_and_virtual_gluons, 0, 12);
    tcase_add_loop_test(tests, the_logarithm_of_a_light_daughters_mass_cancels, 0, 6);
    tcase_add_loop_test(tests, real_emission_is_the_integral_of_its_three_diagrams, 0, 6);
    tcase_add_loop_test(tests, a_colourless_scalar_has_the_correction_of_a_higgs_boson, 0, 8);
    tcase_add_loop_test(
        tests, a_coloured_fermion_has_the_correction_of_the_top_to_a_charged_higgs_boson, 0, 5);
    tcase_add_loop_test(tests, slow_daughters_feel_the_coulomb_force_of_their_colours, 0, 3);
    tcase_add_loop_test(tests, the_gluino_triangle_is_the_integral_of_its_diagram, 0, 12);
}
