/* Three-body decays to and of the gravitino. */
#include "many_body/gravitino.h"

#include "../support/dirac.h"
#include "../support/tables.h"

#include <gsl/gsl_integration.h>

/* A parent that decays to a spectator along z and a pair at rest. */
typedef struct {
    vector parent, spectator, first, second;
} momenta;

typedef double squared_amplitude(const void *context, momenta p);

static double momentum(double m, double m1, double m2)
{
    return sqrt((m * m - sd_sq(m1 + m2)) * (m * m - sd_sq(m1 - m2))) / (2 * m);
}

/* The masses are those of the parent, the spectator and the pair. */
static double dalitz_integral(const double m[4], squared_amplitude *squared, const void *context)
{
    enum { MASSES = 24, ANGLES = 6 };
    gsl_integration_glfixed_table *masses = gsl_integration_glfixed_table_alloc(MASSES);
    gsl_integration_glfixed_table *angles = gsl_integration_glfixed_table_alloc(ANGLES);
    const double low = m[2] + m[3], range = m[0] - m[1] - low;
    double sum = 0;
    for (int i = 0; i < MASSES * ANGLES; i++) {
        double u, du, c, dc;
        gsl_integration_glfixed_point(0, SD_PI, i / ANGLES, &u, &du, masses);
        gsl_integration_glfixed_point(-1, 1, i % ANGLES, &c, &dc, angles);
        const double pair = low + range * (1 - cos(u)) / 2, s = sqrt(1 - c * c);
        const double outer = momentum(m[0], m[1], pair), k = momentum(pair, m[2], m[3]);
        const double z = outer * m[0] / pair;
        const momenta p = {{{hypot(z, m[0]), 0, 0, z}},
                           {{hypot(z, m[1]), 0, 0, z}},
                           {{hypot(k, m[2]), k * s, 0, k * c}},
                           {{hypot(k, m[3]), -k * s, 0, -k * c}}};
        sum += du * dc * range * sin(u) / 2 * outer * k * squared(context, p);
    }
    gsl_integration_glfixed_table_free(masses);
    gsl_integration_glfixed_table_free(angles);
    return sum / (8 * sd_cube(2 * SD_PI) * m[0] * m[0]);
}

/* What multiplies fbar gamma^alpha P f, in unitary gauge. */
static matrix exchange(const sd_vector_exchange *v, int mu, int alpha, bool right, vector k)
{
    vector epsilon = {0};
    epsilon.at[alpha] = 1;
    if (v->pole.mass > 0)
        epsilon = shifted(epsilon, -metric[alpha] * k.at[alpha] / sd_sq(v->pole.mass), k);
    return scaled((right ? v->pair.right : v->pair.left) / (dot(k, k) - sd_sq(v->pole.mass)),
                  supercurrent(mu, epsilon, k, v->current));
}

static double pair_squared(const void *context, momenta p)
{
    const sd_gravitino_pair *d = context;
    const vector k = shifted(p.first, 1, p.second);
    matrix ino[8][4], pair[8];
    for (int i = 0; i < 8; i++) {
        pair[i] = times(dirac(i / 2), chiral((sd_chiral){!(i & 1), i & 1}));
        for (int mu = 0; mu < 4; mu++)
            ino[i][mu] = plus(exchange(&d->massive, mu, i / 2, i & 1, k), 1,
                              exchange(&d->photon, mu, i / 2, i & 1, k));
    }
    double complex sum = 0;
    for (int i = 0; i < 8; i++)
        for (int j = 0; j < 8; j++) {
            const double complex tensor =
                trace(times(times(slash(p.first, d->m1), pair[i]),
                            times(slash(p.second, -d->m2), barred(pair[j]))));
            for (int n = 0; n < 16; n++) {
                const matrix spins = rarita_schwinger(p.spectator, d->m_gravitino, n / 4, n % 4);
                sum += tensor * metric[n / 4] * metric[n % 4] *
                       trace(times(times(spins, ino[i][n % 4]),
                                   times(slash(p.parent, d->m_fermion), barred(ino[j][n / 4]))));
            }
        }
    return creal(sum) / 2;
}

/* Even seeds have a photon and a Z, odd ones a W. */
START_TEST(a_pair_matches_explicit_traces)
{
    unsigned long long seed = _i;
    const double m1 = random_between(&seed, 4, 10), m2 = _i & 1 ? m1 / 3 : m1, e = _i & 1 ? 0 : 0.3;
    const sd_gravitino_pair d = {
        .m_fermion = 100,
        .m_gravitino = random_between(&seed, 30, 50),
        .m1 = m1,
        .m2 = m2,
        .massive = {{90, 0},
                    {any_coupling(&seed, 1), any_coupling(&seed, 100)},
                    any_coupling(&seed, 1)},
        .photon = {.current.gaugino = any_coupling(&seed, 1), .pair = {e, e}},
    };
    assert_close(sd_width_gravitino_pair(&d),
                 dalitz_integral((double[]){100, d.m_gravitino, m1, m2}, pair_squared, &d), 1e-4);
}
END_TEST

/* alpha / (3 pi) (ln(m^2 / m_e^2) - 15/4) of the width to a photon */
START_TEST(a_photon_converts_with_the_logarithm_of_the_electrons_mass)
{
    sd_model model = bare_model();
    const sd_parameters *p = &model.parameters;
    const double alpha = sd_sq(p->g * p->g_prime / hypot(p->g, p->g_prime)) / (4 * SD_PI);
    put(&model, SD_NEUTRALINO, 5);
    put(&model, SD_GRAVITINO, 1e-9);
    const decays d = decays_of(&model, "tree", SD_NEUTRALINO);
    assert_close(width_to(d, GRAVITINO, 11, -11) / width_to(d, GRAVITINO, 22),
                 alpha / (3 * SD_PI) * (2 * log(5 / model.mass[SD_LEPTON]) - 3.75), 2e-4);
    sd_table_free(d.table);
}
END_TEST

/* Supersymmetry is exact but for the left squarks' soft mass. That is negative, and the bottom
 * quark heavy, so that the stop is below the top. */
static sd_model nearly_supersymmetric(double soft)
{
    sd_model model = bare_model();
    sd_parameters *p = &model.parameters;
    *p = (sd_parameters){.scale = p->scale,
                         .g = p->g,
                         .g_prime = p->g_prime,
                         .g_s = p->g_s,
                         .v = p->v,
                         .tan_beta = 1,
                         .ckm = {{1}, {0, 1}, {0, 0, 1}}};
    model.mass[SD_BOTTOM] = 65;
    p->yukawa[SD_DOWN_TYPE][2] = model.mass[SD_BOTTOM] / sd_vev_of(p, SD_DOWN_TYPE);
    p->yukawa[SD_UP_TYPE][2] = model.mass[SD_TOP] / sd_vev_of(p, SD_UP_TYPE);
    put(&model, SD_SUP + 2, sqrt(sd_sq(model.mass[SD_TOP]) + soft));
    put(&model, SD_SDOWN + 2, sqrt(sd_sq(model.mass[SD_BOTTOM]) + soft));
    for (int i = 0; i < SD_CHARGINOS; i++) {
        put(&model, SD_CHARGINO + i, model.mass[SD_W]);
        model.mixing.u[i][i] = 0;
        model.mixing.u[i][1 - i] = 1;
    }
    put(&model, SD_GRAVITINO, 1e-6);
    return model;
}

/* Through a top and a sbottom, for a Yukawa coupling of 1 between goldstino, quark and squark. */
static double yukawa_squared(const void *context, momenta p)
{
    const sd_model *model = context;
    const double m_t = model->mass[SD_TOP], m_w = model->mass[SD_W];
    const vector top = shifted(p.first, 1, p.second), sbottom = shifted(p.parent, -1, p.second);
    const matrix left = chiral((sd_chiral){1, 0}), right = chiral((sd_chiral){0, 1});
    matrix amplitude[4];
    for (int mu = 0; mu < 4; mu++)
        amplitude[mu] =
            plus(scaled(1 / (dot(top, top) - m_t * m_t),
                        times(times(dirac(mu), left), times(slash(top, m_t), right))),
                 2 * p.parent.at[mu] / (dot(sbottom, sbottom) - sd_sq(model->mass[SD_SDOWN + 2])),
                 right);
    double sum = 0;
    for (int mu = 0; mu < 4; mu++)
        for (int nu = 0; nu < 4; nu++)
            sum += metric[mu] * metric[nu] *
                   (p.second.at[mu] * p.second.at[nu] / (m_w * m_w) - (mu == nu) * metric[mu]) *
                   creal(trace(times(times(slash(p.first, model->mass[SD_BOTTOM]), amplitude[mu]),
                                     times(slash(p.spectator, 0), barred(amplitude[nu])))));
    return sd_sq(model->parameters.g) / 2 * sum;
}

/* The goldstino's derivative couplings, in five diagrams, must equal its Yukawa coupling m^2/F to
 * the soft mass, in two. */
START_TEST(a_stop_obeys_the_goldstinos_equivalence_theorem)
{
    const double soft = -2000.0 * _i;
    const sd_model model = nearly_supersymmetric(soft);
    const double masses[4] = {model.mass[SD_SUP + 2], 0, model.mass[SD_BOTTOM], model.mass[SD_W]};
    const decays d = decays_of(&model, "tree", SD_SUP + 2);
    assert_close(
        width_to(d, GRAVITINO, 5, 24),
        sd_sq(soft / (1e-6 * planck)) / 3 * dalitz_integral(masses, yukawa_squared, &model), 1e-3);
    sd_table_free(d.table);
}
END_TEST

/* The lightest sparticles are `light` and the gravitino, of which `parent` is the heavier. */
static sd_model two_lightest(sd_particle light, sd_particle parent, double m_daughter, double gap)
{
    sd_model model = random_model(5, WITH_PHASES);
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++)
        model.mass[p] += 2000;
    model.present[SD_HIGGS] = false;
    put(&model, light, m_daughter);
    put(&model, SD_GRAVITINO, m_daughter);
    model.mass[parent] += gap;
    return model;
}

static const struct {
    sd_particle sparticle, resonance;
} thresholds[] = {{SD_NEUTRALINO + 2, SD_Z}, {SD_CHARGINO, SD_W}, {SD_SUP + 2, SD_TOP}};

START_TEST(widths_are_smooth_across_the_thresholds)
{
    const sd_particle sparticle = thresholds[_i % 3].sparticle;
    const sd_particle parent = _i / 3 == 2 ? SD_GRAVITINO : sparticle;
    const double m_daughter = _i / 3 == 0 ? 1e-9 : 200;
    const sd_model model = two_lightest(sparticle, parent, m_daughter, 0);
    const double threshold = m_daughter + model.mass[thresholds[_i % 3].resonance];
    ck_assert_double_lt(largest_kink(model, parent, threshold - 2, 0.1, 50), 0.005);
}
END_TEST

/* Well above its threshold, the whole line shape gives the two-body width. */
START_TEST(a_resonance_is_counted_once)
{
    const sd_particle sparticle = thresholds[1 + _i % 2].sparticle;
    const sd_particle parent = _i / 2 ? SD_GRAVITINO : sparticle;
    const double mass = bare_model().mass[thresholds[1 + _i % 2].resonance];
    const sd_model model = two_lightest(sparticle, parent, 200, 1.5 * mass);
    const decays two_body =
        decays_with(&model, (sd_settings){.scheme = sd_scheme_named("best")}, parent);
    const double folded = total_width(&model, "best", parent);
    ck_assert_double_ne(folded, two_body.decay->width);
    assert_close(folded, two_body.decay->width, 0.05);
    sd_table_free(two_body.table);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, a_pair_matches_explicit_traces, 0, 4);
    tcase_add_test(tests, a_photon_converts_with_the_logarithm_of_the_electrons_mass);
    tcase_add_loop_test(tests, a_stop_obeys_the_goldstinos_equivalence_theorem, 1, 3);
    tcase_add_loop_test(tests, widths_are_smooth_across_the_thresholds, 0, 9);
    tcase_add_loop_test(tests, a_resonance_is_counted_once, 0, 4);
}
