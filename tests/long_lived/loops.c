/* Loop-induced decays of sparticles. */
#include "decays/scheme.h"
#include "loops/dipole.h"

#include "../support/tables.h"

#include <gsl/gsl_integration.h>

/* The defining integrals, on a path in z that leaves the real axis on the side of the -i0 and
 * crowds its points at both ends. */
static sd_dipole_integrals by_quadrature(double m1, double m2, double m_f, double m_b)
{
    enum { STEPS = 1500, ANGLES = 32 };
    gsl_integration_glfixed_table *gauss = gsl_integration_glfixed_table_alloc(ANGLES);
    sd_dipole_integrals sum = {0};
    for (int j = 0; j < ANGLES; j++) {
        double t, weight;
        gsl_integration_glfixed_point(0, 1, j, &t, &weight, gauss);
        const double p2 = t * m1 * m1 + (1 - t) * m2 * m2, scale = p2 + m_f * m_f + m_b * m_b;
        for (int i = 0; i < STEPS; i++) {
            const double u = 60.0 * (i + 0.5) / STEPS - 30, x = 1 / (1 + exp(-u)), y = x * exp(-u);
            const double slope = (m_b * m_b - m_f * m_f - (y - x) * p2) / scale;
            const double complex z = x - I * x * y * slope, rest = y + I * x * y * slope;
            const double complex dz = 1 - I * ((y - x) * slope + 2 * x * y * p2 / scale);
            const double complex w = weight * 60.0 / STEPS * x * y * dz /
                                     (rest * m_f * m_f + z * m_b * m_b - z * rest * p2);
            sum.fermion += w * rest;
            sum.boson += w * z;
            sum.first += w * z * rest * t;
            sum.second += w * z * rest * (1 - t);
        }
    }
    gsl_integration_glfixed_table_free(gauss);
    return sum;
}

typedef struct {
    sd_dipole_end first, second;
} loop_ends;

static loop_ends ends_of(double m1, double m2, double m_f, double m_b)
{
    sd_dipole_end ends[] = {{.m_fermion = m_f, .m_boson = m_b, .p2 = m1 * m1},
                            {.m_fermion = m_f, .m_boson = m_b, .p2 = m2 * m2}};
    sd_prepare_dipole_ends(ends, 2);
    return (loop_ends){ends[0], ends[1]};
}

/* A fermion with a scalar and a vector of one mass. */
typedef struct {
    double m_fermion, m_boson;
    sd_dipole_couplings scalar, vector;
} loop_pair;

static double width_through(double m1, double m2, const loop_pair *loop)
{
    const loop_ends e = ends_of(m1, m2, loop->m_fermion, loop->m_boson);
    sd_dipole dipole = {.m1 = m1, .m2 = m2};
    sd_add_dipole_loop(&dipole, &e.first, &e.second, SD_SCALAR, loop->scalar);
    sd_add_dipole_loop(&dipole, &e.first, &e.second, SD_VECTOR, loop->vector);
    return sd_width_dipole(&dipole);
}

/* m1, m2, fermion, boson */
static const double masses[][4] = {
    {300, 100, 173, 900},      {300, 100, 1.777, 500}, {300, 100, 0, 500}, {298, 246, 259, 80.4},
    {200, 199.999, 201, 80.4}, {100, 0, 400, 80.4},    {50, 49, 173, 1e5}, {10, 5, 1e5, 80.4},
    {100, 30, 500, 500},       {900, 700, 173, 300},   {900, 700, 0, 300}, {900, 899.99, 300, 80.4},
    {1e5, 99990, 1e5, 2000},
};

START_TEST(dipole_integrals_match_their_definition)
{
    const double *m = masses[_i];
    const loop_ends e = ends_of(m[0], m[1], m[2], m[3]);
    const sd_dipole_integrals a = sd_dipole_integrals_of(&e.first, &e.second);
    const sd_dipole_integrals b = by_quadrature(m[0], m[1], m[2], m[3]);
    ck_assert_double_le(m[2] * cabs(a.fermion / b.fermion - 1), m[2] * 1e-5);
    ck_assert_double_lt(cabs(a.boson / b.boson - 1), 1e-5);
    ck_assert_double_lt(cabs(a.first / b.first - 1), 1e-5);
    ck_assert_double_lt(cabs(a.second / b.second - 1), 1e-5);
}
END_TEST

START_TEST(a_dipole_is_continuous_where_its_loop_opens)
{
    const loop_pair loop = {173, 227, {0.3 + 0.1 * I, 0.2 * I}, {0.1, 0.4 - 0.2 * I}};
    const double on = width_through(400, 100, &loop);
    assert_close(width_through(400 - 1e-7, 100, &loop), on, 1e-3);
    assert_close(width_through(400 + 1e-7, 100, &loop), on, 1e-3);
}
END_TEST

START_TEST(a_dipole_is_finite_for_any_masses)
{
    static const double m[] = {0, 1e-9, 1, 100, 100 + 1e-12, 200, 1e5};
    enum { N = SD_COUNT(m) };
    for (int i = 0; i < N * N * N * N; i++) {
        const loop_pair loop = {m[i % N], m[i / N % N], {1, I}, {I, 1}};
        const double width = width_through(m[i / N / N % N], m[i / N / N / N], &loop);
        ck_assert(isfinite(width) && width >= 0);
    }
}
END_TEST

/* A Majorana neutrino to a massless one and a photon, through a W and a lepton of any mass: Pal
 * and Wolfenstein, Phys. Rev. D25, 766. */
START_TEST(a_w_loop_gives_the_radiative_decay_of_a_neutrino)
{
    const double m = 0.1, m_w = 80, m_l = 30.0 * _i, r = sd_sq(m_l / m_w), g = 0.65, e = 0.3;
    const double w = g / SD_SQRT2, g_fermi = g * g / (4 * SD_SQRT2 * m_w * m_w);
    const loop_pair loop = {m_l, m_w,
                            sd_dipole_couplings_of(e, (sd_chiral){w * m_l / m_w, -w * m / m_w},
                                                   (sd_chiral){w * m_l / m_w, 0}),
                            sd_dipole_couplings_of(e, (sd_chiral){w, 0}, (sd_chiral){w, 0})};
    const double f =
        0.75 * (1 + 1 / (1 - r) - 2 * r / sd_sq(1 - r) - 2 * r * r * log(r) / sd_cube(1 - r));
    assert_close(width_through(m, 0, &loop),
                 sd_sq(e * g_fermi * f) * pow(m, 5) / (256 * pow(SD_PI, 5)), 1e-4);
}
END_TEST

static const struct {
    const char *spectrum;
    sd_particle parent;
    int daughter, vector;
    double width, tolerance; /* the latter for `best` */
} benchmarks[] = {
    /* SUSY-HIT 1.5a */
    {"higgsinos", SD_NEUTRALINO + 1, CHI_1, 22, 4.098e-11, 0.03},
    {"bino-wino", SD_NEUTRALINO + 1, CHI_1, 22, 8.825e-10, 0.10},
    {"gluino", SD_GLUINO, 1000025, 21, 1.161e-4, 0.10},
    {"gluino-bino", SD_GLUINO, CHI_1, 21, 7.895e-12, 0.10},
};

/* That program takes every coupling from the file, the photon's too. */
static double width_with_running_alpha(const sd_model *model, const sd_scheme *scheme, int row)
{
    const sd_parameters *p = &model->parameters;
    const double alpha = sd_sq(p->g * p->g_prime / hypot(p->g, p->g_prime)) / (4 * SD_PI);
    const decays d = decays_with(model, (sd_settings){.scheme = scheme}, benchmarks[row].parent);
    const double width = width_to(d, benchmarks[row].daughter, benchmarks[row].vector);
    sd_table_free(d.table);
    return width * (benchmarks[row].vector == 22 ? alpha / SD_ALPHA_THOMSON : 1.0);
}

START_TEST(radiative_widths_match_susy_hit_with_its_couplings)
{
    const sd_model model = stored_model(benchmarks[_i].spectrum);
    sd_scheme scheme = *sd_scheme_named("tree");
    scheme.loop_modes = true;
    assert_close(width_with_running_alpha(&model, &scheme, _i), benchmarks[_i].width, 5e-3);
}
END_TEST

START_TEST(radiative_widths_of_best_match_susy_hit_with_its_electroweak_couplings)
{
    const sd_model model = with_running_weak_coupling(stored_model(benchmarks[_i].spectrum));
    assert_close(width_with_running_alpha(&model, sd_scheme_named("best"), _i),
                 benchmarks[_i].width, benchmarks[_i].tolerance);
}
END_TEST

/* NMSSMTools 5.6.0 */
START_TEST(a_photon_and_a_singlino_match_nmssmtools)
{
    const sd_model model = stored_model("singlino");
    const decays d = decays_of(&model, "best", SD_NEUTRALINO + 2);
    assert_close(width_to(d, CHI_1, 22), 2.77e-7, 0.2);
    sd_table_free(d.table);
}
END_TEST

static void rephase(sd_model *model, unsigned long long seed)
{
    sd_mixing *mixing = &model->mixing;
    for (int i = 0; i < SD_SFERMIONS; i++) {
        const double complex phase = cexp(I * random_between(&seed, 0, 6));
        for (int k = 0; k < SD_SFERMIONS; k++) {
            mixing->sfermion[i % SD_TYPES][i][k] *= phase;
            if (i < SD_NEUTRALINOS && k < SD_NEUTRALINOS)
                mixing->neutralino[i][k] *= creal(phase) > 0 ? 1 : -1;
            if (i < SD_CHARGINOS && k < SD_CHARGINOS) {
                mixing->u[i][k] *= phase;
                mixing->v[i][k] /= phase;
            }
        }
    }
}

START_TEST(radiative_widths_ignore_the_phases_of_eigenstates)
{
    const sd_model model = random_model(_i, ALL_FEATURES);
    sd_model other = model;
    rephase(&other, _i);
    const sd_settings settings = {.scheme = sd_scheme_named("best")};
    const decays a = decays_with(&model, settings, SD_NEUTRALINO + 3);
    const decays b = decays_with(&other, settings, SD_NEUTRALINO + 3);
    ck_assert_double_gt(width_to(a, CHI_1, 22), 0);
    assert_close(width_to(b, CHI_1, 22), width_to(a, CHI_1, 22), 1e-8);
    sd_table_free(a.table);
    sd_table_free(b.table);
}
END_TEST

START_TEST(a_neutralino_has_eight_gluinos_to_go_to)
{
    sd_model model = bare_model();
    put(&model, SD_SUP + 3, 2e4);
    put(&model, SD_GLUINO, 500);
    put(&model, SD_NEUTRALINO, 200);
    const decays down = decays_of(&model, "best", SD_GLUINO);
    put(&model, SD_GLUINO, 200);
    put(&model, SD_NEUTRALINO, 500);
    const decays up = decays_of(&model, "best", SD_NEUTRALINO);
    ck_assert_double_gt(width_to(down, CHI_1, 21), 0);
    assert_close(width_to(up, 1000021, 21), 8 * width_to(down, CHI_1, 21), 1e-9);
    sd_table_free(down.table);
    sd_table_free(up.table);
}
END_TEST

/* Puts the leading logarithm of the one-loop running into the soft terms, for V_ub = 0.00382. */
static void run_soft_terms(test_point *point, double scale)
{
    sd_parameters *p = &point->model.parameters;
    const soft_masses *soft = &point->soft;
    const double step = -0.00382 * log(2e16 / scale) / sd_sq(4 * SD_PI);
    const double y_b = p->yukawa[SD_DOWN_TYPE][2], y_t = p->yukawa[SD_UP_TYPE][2];
    const double complex t_b = p->trilinear[SD_DOWN_TYPE][2][2];
    const double h_down = soft->m_a_squared * sd_sq(sd_sin_beta(p)) - sd_abs2(p->mu) -
                          sd_sq(point->model.mass[SD_Z]) * cos(2 * atan(p->tan_beta)) / 2;
    point->soft.left_squark[0][2] = point->soft.left_squark[2][0] =
        step * (y_b * y_b *
                    (soft->left_squark[0][0] + soft->left_squark[2][2] +
                     2 * soft->right[SD_DOWN_TYPE][2][2] + 2 * h_down) +
                2 * sd_abs2(t_b));
    p->trilinear[SD_UP_TYPE][2][0] = step * 2 * y_t * y_b * t_b;
    point->model.has_flavour_codes = false;
}

START_TEST(the_stop_estimate_equals_explicit_flavour_mixing)
{
    test_point point = random_point(_i, WITH_PHASES);
    point.soft.left_squark[0][0] = point.soft.left_squark[1][1] = sd_sq(2500);
    point.soft.left_squark[2][2] = sd_sq(700);
    point.soft.right[SD_UP_TYPE][2][2] = sd_sq(650);
    point.soft.right[SD_UP_TYPE][0][0] = point.soft.right[SD_UP_TYPE][1][1] = sd_sq(2000);
    point.model.parameters.m1 = 100;
    ck_assert(diagonalise(&point));
    point.model.parameters.scale = point.model.mass[SD_SUP + 2];
    const sd_settings settings = {.scheme = sd_scheme_named("best")};
    const decays estimate = decays_with(&point.model, settings, SD_SUP + 2);

    run_soft_terms(&point, point.model.parameters.scale);
    ck_assert(diagonalise(&point));
    const decays mixed = decays_with(&point.model, settings, SD_SUP);
    ck_assert_double_gt(width_to(mixed, CHI_1, 2), 0);
    ck_assert_double_lt(width_to(mixed, CHI_1, 4), 1e-9 * width_to(mixed, CHI_1, 2));
    assert_close(width_to(estimate, CHI_1, 2), width_to(mixed, CHI_1, 2), 2e-3);
    assert_close(width_to(estimate, CHI_1, 4), sd_sq(41.1 / 3.82) * width_to(mixed, CHI_1, 2),
                 2e-3);
    ck_assert_int_eq(estimate.warnings, 0);
    sd_table_free(estimate.table);
    sd_table_free(mixed.table);
}
END_TEST

START_TEST(a_stop_that_depends_on_the_estimate_says_so)
{
    sd_model model = random_model(2, 0);
    model.mass[SD_SUP + 2] = model.mass[SD_NEUTRALINO] + 3;
    model.mixing.sfermion[SD_UP_TYPE][2][1] = 1e-16; /* rounding is no flavour mixing */
    const decays d = decays_of(&model, "best", SD_SUP + 2);
    ck_assert_double_gt(width_to(d, CHI_1, 4), 0.9 * d.decay->width);
    ck_assert_double_gt(width_to(d, CHI_1, 2), 0);
    ck_assert_int_eq(d.warnings, 1);
    sd_table_free(d.table);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, dipole_integrals_match_their_definition, 0, SD_COUNT(masses));
    tcase_add_test(tests, a_dipole_is_continuous_where_its_loop_opens);
    tcase_add_test(tests, a_dipole_is_finite_for_any_masses);
    tcase_add_loop_test(tests, a_w_loop_gives_the_radiative_decay_of_a_neutrino, 1, 8);
    tcase_add_loop_test(tests, radiative_widths_match_susy_hit_with_its_couplings, 0,
                        SD_COUNT(benchmarks));
    tcase_add_loop_test(tests,
                        radiative_widths_of_best_match_susy_hit_with_its_electroweak_couplings, 0,
                        SD_COUNT(benchmarks));
    tcase_add_test(tests, a_photon_and_a_singlino_match_nmssmtools);
    tcase_add_loop_test(tests, radiative_widths_ignore_the_phases_of_eigenstates, 0, 8);
    tcase_add_test(tests, a_neutralino_has_eight_gluinos_to_go_to);
    tcase_add_loop_test(tests, the_stop_estimate_equals_explicit_flavour_mixing, 0, 8);
    tcase_add_test(tests, a_stop_that_depends_on_the_estimate_says_so);
}
