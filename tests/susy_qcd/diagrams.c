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

START_TEST(the_form_for_a_massless_quark_is_the_limit_of_the_general_one)
{
    unsigned long long seed = _i;
    const int parent = 1 + _i % 2;
    sd_yukawa_legs legs = random_legs(&seed, parent, _i / 2 % 2);
    legs.mass[parent] = random_between(&seed, 0.5, 2);
    legs.mass[3 - parent] = legs.mass[parent] * (double[]){1e-4, 0.01, 0.3, 0.8, 0.99}[_i / 4];
    legs.mass[0] = 1e-10;
    const sd_by_parity general = gluon_correction(&legs, 1);
    ck_assert_double_eq_tol(sd_gluon_term_of_massless(&legs) / 4, general.scalar, 1e-4);
    ck_assert_double_eq_tol(sd_gluon_term_of_massless(&legs) / 4, general.pseudoscalar, 1e-4);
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

typedef double squared_amplitude(const sd_yukawa_legs *legs, sd_chiral c, const event *e);

/* Over the phase space of the decay without a gluon. */
static double integrated(squared_amplitude *squared, const sd_yukawa_legs *legs, int parent,
                         sd_chiral c, double gluon_mass)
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
               sqrt(sd_kallen(w, m_i, m_j)) / (8 * SD_PI * w * w) * squared(legs, c, &e);
    }
    return sd_sq(4 * SD_PI) * sum / (sqrt(sd_kallen(1, m_i, m_j)) / (8 * SD_PI));
}

static double integrated_emission(const sd_yukawa_legs *legs, int parent, sd_chiral c,
                                  double gluon_mass)
{
    const event born = event_of(legs, parent, 0, 1, 0);
    const double tree =
        spin_sum(slash(born.p[0], legs->mass[0]), chiral(c), slash(born.p[1], -legs->mass[1]));
    return integrated(emission_squared, legs, parent, c, gluon_mass) / tree;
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

/* The gluon between a decaying quark of momentum p and its squark of momentum k, by Feynman
 * parameters. The gluon's share of them is 1 - u, and the logarithm of u is the variable. */
static matrix integrated_gluon_vertex(vector p, vector k, double gluon_mass)
{
    enum { SHARES = 128, SPLITS = 16 };
    const double range = 10 - log(gluon_mass);
    matrix sum = {0};
    for (int n = 0; n < SHARES * SPLITS; n++) {
        const node t = node_of(n / SPLITS, SHARES), x = node_of(n % SPLITS, SPLITS);
        const double u = exp(-range * t.x), weight = range * t.weight * x.weight * u * u;
        const vector l = combined(u * x.x, p, u * (1 - x.x), k);
        const double d = dot(l, l) + (1 - u) * sd_sq(gluon_mass);
        sum = plus(sum, -weight / d,
                   times(slash(combined(1, p, -1, l), 1), slash(combined(2, k, -1, l), 0)));
        sum = plus(sum, -weight * (2 * log(d) + 1), unit());
    }
    return sum;
}

START_TEST(the_virtual_gluon_in_the_tops_decay_is_the_integral_of_its_diagram)
{
    const double gluon_mass = 1e-6;
    unsigned long long seed = _i;
    const sd_yukawa_legs legs = random_legs(&seed, 0, false);
    const sd_chiral c = random_coupling(&seed);
    const event e = event_of(&legs, 0, 0, 1, 0.3);
    const vector p = combined(1, e.p[1], 1, e.p[2]);
    const matrix out = slash(e.p[1], legs.mass[1]), in = slash(p, 1);
    const matrix loop = times(chiral(c), integrated_gluon_vertex(p, e.p[2], gluon_mass));
    const double vertex = creal(trace(times(sandwich(out, loop, in), barred(chiral(c)))));
    /* Z - 1 of the quark, whose mass is the scale, and of the squark. */
    const double residues = -(5 + 4 * log(gluon_mass)) - 4 * log(gluon_mass);
    ck_assert_double_eq_tol(mean_for(&legs, c, sd_gluon_terms_of(&legs, gluon_mass).virtual),
                            c_f * (2 * vertex / spin_sum(out, chiral(c), in) + residues), 1e-3);
}
END_TEST

static double scalar_emission_squared(const sd_yukawa_legs *legs, sd_chiral c, const event *e)
{
    (void)legs, (void)c;
    const vector first = combined(2, e->p[0], 1, e->k), second = combined(2, e->p[1], 1, e->k);
    const vector current = combined(1 / dot(first, e->k), first, -1 / dot(second, e->k), second);
    return -c_f * dot(current, current);
}

/* The virtual gluon between two squarks of which the first decays, by its Feynman parameters: x
 * shares the squarks' lines, and the integral over the gluon's share is elementary. */
static double virtual_gluon_of_scalars(const sd_yukawa_legs *legs, double gluon_mass)
{
    enum { NODES = 64 };
    const double p = sd_sq(legs->mass[0]), q = sd_sq(legs->mass[1]), s = sd_sq(legs->mass[2]);
    double sum = 0;
    for (int i = 0; i < NODES; i++) {
        const node x = node_of(i, NODES);
        const double d = x.x * p + (1 - x.x) * q - x.x * (1 - x.x) * s;
        const double linear = x.x * (3 * p + q - s) + (1 - x.x) * (p + 3 * q - s);
        sum += x.weight * (-(p + q - s) * log(d / sd_sq(gluon_mass)) / d + linear / d - log(d));
    }
    return 2 * c_f * (sum - 4 * log(gluon_mass));
}

START_TEST(the_gluons_on_three_scalars_are_the_integrals_of_their_diagrams)
{
    unsigned long long seed = _i;
    sd_yukawa_legs legs = random_legs(&seed, 0, false);
    legs.casimir[1] = c_f;
    legs.casimir[SD_SCALAR_LEG] = 0;
    const double real = integrated(scalar_emission_squared, &legs, 0, (sd_chiral){0}, 1e-7);
    ck_assert_double_eq_tol(sd_gluon_term_of_scalars(&legs, 1),
                            real + virtual_gluon_of_scalars(&legs, 1e-7), 1e-3);
    assert_close(sd_gluon_term_of_scalars(&legs, 1e-20), sd_gluon_term_of_scalars(&legs, 1), 1e-10);
}
END_TEST

START_TEST(a_pair_of_squarks_has_no_mass_logarithm_and_feels_the_coulomb_force)
{
    const sd_yukawa_legs light = {{1e-5, 2e-5, 1}, {c_f, c_f}},
                         lighter = {{1e-9, 1e-8, 1}, {c_f, c_f}};
    ck_assert_double_eq_tol(sd_gluon_term_of_scalars(&light, 1),
                            sd_gluon_term_of_scalars(&lighter, 1), 1e-5);
    const sd_yukawa_legs slow = {{0.3, 0.7, 1 + 1e-7}, {c_f, c_f}};
    assert_close(sd_gluon_term_of_scalars(&slow, 1) / 4,
                 c_f * sd_sq(SD_PI) / sqrt(2e-7 / (0.3 * 0.7)), 1e-2);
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
    const int parent = _i % SD_LEGS;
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

/* For squarks of momenta p and q, below all cuts. */
static double complex integrated_quark_triangle(const sd_quark_triangle *t, vector p, vector q)
{
    enum { NODES = 24 };
    const matrix to = chiral(t->at_to), y = chiral(t->at_scalar), from = barred(chiral(t->at_from));
    double complex sum = 0;
    for (int n = 0; n < NODES * NODES; n++) {
        const node u = node_of(n / NODES, NODES), v = node_of(n % NODES, NODES);
        const double x1 = u.x * v.x, x2 = u.x - x1, weight = u.weight * v.weight * u.x;
        const vector k = combined(-x1, p, -x2, q);
        const double d = dot(k, k) + (1 - u.x) * sd_sq(t->m_gluino) +
                         x1 * (sd_sq(t->m_first_quark) - dot(p, p)) +
                         x2 * (sd_sq(t->m_second_quark) - dot(q, q));
        /* The trace at the shifted momentum, and its second differences for the loop's own. */
        double complex at[9];
        for (int i = 0; i < 9; i++) {
            vector l = k;
            l.at[i / 2 % 4] += i == 8 ? 0 : i % 2 ? 1 : -1;
            at[i] = trace(times(sandwich(to, slash(combined(1, l, 1, q), t->m_second_quark), y),
                                sandwich(slash(combined(1, l, 1, p), t->m_first_quark), from,
                                         slash(l, t->m_gluino))));
        }
        sum -= weight * at[8] / d;
        for (int mu = 0; mu < 4; mu++)
            sum -= weight * (log(d) + 0.5) / 4 * metric[mu] *
                   (at[2 * mu] + at[2 * mu + 1] - 2 * at[8]);
    }
    return sum;
}

START_TEST(the_quark_triangle_is_the_integral_of_its_diagram)
{
    unsigned long long seed = _i;
    const int parent = _i % SD_LEGS;
    const sd_yukawa_legs legs = random_legs(&seed, parent, false);
    sd_quark_triangle t = {legs.mass[0], legs.mass[1], legs.mass[2], .smearing = 1e-10};
    t.m_gluino = random_between(&seed, 0.8, 2);
    t.m_first_quark = random_between(&seed, 0.7, 1);
    t.m_second_quark = random_between(&seed, 0.7, 1);
    t.at_from = random_coupling(&seed);
    t.at_to = random_coupling(&seed);
    t.at_scalar = random_coupling(&seed);
    const event e = event_of(&legs, parent, 0, 1, 0.3);
    const double complex expected =
        integrated_quark_triangle(&t, combined(-1, e.p[0], 0, e.k), e.p[1]);
    ck_assert_double_lt(cabs(sd_quark_triangle_term(&t) - expected), 1e-6);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, the_virtual_gluon_in_the_tops_decay_is_the_integral_of_its_diagram,
                        0, 4);
    tcase_add_loop_test(tests, the_gluons_on_three_scalars_are_the_integrals_of_their_diagrams, 0,
                        4);
    tcase_add_test(tests, a_pair_of_squarks_has_no_mass_logarithm_and_feels_the_coulomb_force);
    tcase_add_loop_test(tests, the_quark_triangle_is_the_integral_of_its_diagram, 0, 9);
    tcase_add_loop_test(tests, the_form_for_a_massless_quark_is_the_limit_of_the_general_one, 0,
                        20);
    tcase_add_loop_test(tests, the_gluon_mass_cancels_between_real_and_virtual_gluons, 0, 12);
    tcase_add_loop_test(tests, the_logarithm_of_a_light_daughters_mass_cancels, 0, 6);
    tcase_add_loop_test(tests, real_emission_is_the_integral_of_its_three_diagrams, 0, 6);
    tcase_add_loop_test(tests, a_colourless_scalar_has_the_correction_of_a_higgs_boson, 0, 8);
    tcase_add_loop_test(
        tests, a_coloured_fermion_has_the_correction_of_the_top_to_a_charged_higgs_boson, 0, 5);
    tcase_add_loop_test(tests, slow_daughters_feel_the_coulomb_force_of_their_colours, 0, 3);
    tcase_add_loop_test(tests, the_gluino_triangle_is_the_integral_of_its_diagram, 0, 12);
}
