/* Two-body decays to and of the gravitino. */
#include "decays/gravitino.h"

#include "../support/dirac.h"
#include "../support/tables.h"

/* The sum of |M|^2 for fermion(p + k) -> gravitino(p) boson(k), or a crossing of it. */
static double squared(vector p, double m_gravitino, vector k, double m_fermion, vector derivative,
                      sd_supercurrent c)
{
    double sum = 0;
    for (int mu = 0; mu < 4; mu++)
        for (int nu = 0; nu < 4; nu++) {
            const matrix chain =
                times(supercurrent(nu, derivative, k, c), slash(shifted(p, 1, k), m_fermion));
            sum += metric[mu] * metric[nu] *
                   creal(trace(times(times(rarita_schwinger(p, m_gravitino, mu, nu), chain),
                                     barred(supercurrent(mu, derivative, k, c)))));
        }
    return fabs(sum);
}

/* A decay at rest along z, with any masses. */
typedef struct {
    double m, m1, m2, phase_space;
    vector parent, first, second, polarisations[3];
} kinematics;

static kinematics any_decay(unsigned long long *seed)
{
    const double m = 300, m1 = random_between(seed, 20, 200), m2 = random_between(seed, 5, 95);
    const double e1 = (m * m + m1 * m1 - m2 * m2) / (2 * m), p = sqrt(e1 * e1 - m1 * m1);
    return (kinematics){m,
                        m1,
                        m2,
                        p / (8 * SD_PI * m * m),
                        {{m, 0, 0, 0}},
                        {{e1, 0, 0, -p}},
                        {{m - e1, 0, 0, p}},
                        {{{0, 1, 0, 0}}, {{0, 0, 1, 0}}, {{p / m2, 0, 0, (m - e1) / m2}}}};
}

static vector negative(vector p)
{
    return shifted((vector){0}, -1, p);
}

START_TEST(widths_with_a_scalar_match_explicit_traces)
{
    unsigned long long seed = _i;
    const kinematics k = any_decay(&seed);
    const sd_chiral c = any_coupling(&seed, 1);
    const sd_supercurrent current = {.higgsino = {SD_SQRT2 * c.left, SD_SQRT2 * c.right}};
    const vector in = negative(k.parent);
    assert_close(sd_width_f_gs(k.m, k.m1, k.m2, c),
                 k.phase_space * squared(k.first, k.m1, k.second, k.m, k.second, current) / 2,
                 1e-10);
    assert_close(sd_width_g_fs(k.m, k.m1, k.m2, c),
                 k.phase_space * squared(in, k.m, k.second, k.m1, k.second, current) / 4, 1e-10);
    assert_close(sd_width_s_fg(k.m, k.m2, k.m1, c),
                 k.phase_space * squared(k.first, k.m1, in, k.m2, in, current), 1e-10);
}
END_TEST

START_TEST(widths_with_a_vector_match_explicit_traces)
{
    unsigned long long seed = _i;
    const kinematics k = any_decay(&seed);
    const sd_supercurrent c = {any_coupling(&seed, 1), any_coupling(&seed, 100)};
    const sd_supercurrent reversed = {{-c.gaugino.right, -c.gaugino.left}, c.higgsino};
    double to = 0, of = 0;
    for (int i = 0; i < 3; i++) {
        to += squared(k.first, k.m1, k.second, k.m, k.polarisations[i], c);
        of += squared(negative(k.parent), k.m, k.second, k.m1, k.polarisations[i], reversed);
    }
    assert_close(sd_width_f_gv(k.m, k.m1, k.m2, c), k.phase_space * to / 2, 1e-10);
    assert_close(sd_width_g_fv(k.m, k.m1, k.m2, c), k.phase_space * of / 4, 1e-10);
}
END_TEST

/* Of the supercurrent from a fermion of momentum p to a vector. */
static matrix divergence(vector p, vector k, vector epsilon, sd_supercurrent c)
{
    const vector q = shifted(p, -1, k);
    matrix sum = {0};
    for (int mu = 0; mu < 4; mu++)
        sum = plus(sum, metric[mu] * q.at[mu], supercurrent(mu, epsilon, k, c));
    return sum;
}

/* Only gaugino masses put the field strength, which is odd in k, into the divergence. This fixes
 * the phase of the higgsino part against the gaugino part, which a light gravitino cannot feel. */
START_TEST(the_supercurrent_is_broken_only_softly)
{
    test_point point = random_point(_i, _i & ALL_FEATURES);
    point.model.parameters.m1 = point.model.parameters.m2 = 0.05;
    ck_assert(diagonalise(&point));
    sd_model *model = &point.model;
    put(model, SD_GRAVITINO, 1.0);
    sd_arena arena = {0};
    sd_vertices *vertices = sd_vertices_new(model, &model->parameters, &arena);
    for (sd_state s = sd_state_of(SD_NEUTRALINO); s < sd_state_of(SD_GRAVITINO); s++) {
        const int charge = sd_thrice_charge_of(s);
        const sd_state boson = charge ? sd_state_of(SD_W) + (charge < 0) : sd_state_of(SD_Z);
        const sd_supercurrent c =
            sd_supercurrent_between(vertices, model, s, sd_state_of(SD_GRAVITINO), boson);
        const double m = sd_mass_of(model, s), m_v = sd_mass_of(model, boson);
        const vector p = {{m, 0, 0, 0}}, k = {{m_v, 0, 0, 0}}, epsilon = {{0, 1, 0, 0}};
        const matrix odd =
            plus(divergence(p, k, epsilon, c), -1, divergence(p, negative(k), epsilon, c));
        const matrix on_shell = times(odd, slash(p, m));
        for (int i = 0; i < 16; i++)
            ck_assert_double_le(cabs(on_shell.at[i / 4][i % 4]), 1.01 * 0.05 * m * m_v);
    }
    sd_arena_release(&arena);
}
END_TEST

START_TEST(a_light_gravitino_is_a_goldstino)
{
    sd_model model = random_model(_i, _i & ALL_FEATURES);
    put(&model, SD_GRAVITINO, 1e-9);
    model.mass[SD_BOTTOM] = 4.9; /* near the pole mass, which the limit's scheme takes */
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++) {
        if (!model.present[p])
            continue;
        sd_settings full = every_mode("tree"), limit = every_mode("softsusy");
        full.three_body = limit.three_body = false;
        const decays a = decays_with(&model, full, p), b = decays_with(&model, limit, p);
        int compared = 0;
        for (int i = 0; i < a.decay->count; i++) {
            const sd_channel *channel = sd_channel_of(a.table, a.decay, i);
            if (channel->daughters[0] != GRAVITINO)
                continue;
            assert_close(channel->width * sd_sq(planck / 2.4e18),
                         width_of_codes(b, channel->daughters, 2), 1e-4);
            compared++;
        }
        ck_assert_int_gt(compared, 0);
        sd_table_free(a.table);
        sd_table_free(b.table);
    }
}
END_TEST

/* cos^2(theta_W) m^5 / (16 pi F^2) with sqrt(F) = 100 TeV and cos^2(theta_W) = 0.77 */
START_TEST(a_bino_of_100_gev_flies_129_micrometres)
{
    sd_model model = bare_model();
    model.parameters.g_prime = model.parameters.g * sqrt(0.23 / 0.77);
    put(&model, SD_NEUTRALINO, 100);
    put(&model, SD_GRAVITINO, 2.371e-9);
    const decays d = decays_of(&model, "tree", SD_NEUTRALINO);
    assert_close(width_to(d, GRAVITINO, 22), 1.532e-12, 1e-3);
    sd_table_free(d.table);
}
END_TEST

/* Feng, Su and Takayama, hep-ph/0404231 */
START_TEST(a_heavy_gravitino_has_the_published_mass_factors)
{
    sd_model model = bare_model();
    const double m = 500, x = sd_sq(300 / m), scale = pow(m, 3) / (48 * SD_PI * x * sd_sq(planck));
    put(&model, SD_GRAVITINO, 300);
    put(&model, SD_GLUINO, m);
    put(&model, SD_SNEUTRINO, m);
    assert_close(total_width(&model, "tree", SD_GLUINO), scale * pow(1 - x, 3) * (1 + 3 * x),
                 1e-12);
    assert_close(total_width(&model, "tree", SD_SNEUTRINO), scale * pow(1 - x, 4), 1e-12);
}
END_TEST

/* The supercurrent's correlator goes as the central charge, 3 N_vector + N_chiral, and a vector
 * multiplet gives m^3 / (32 pi M^2). The MSSM has 12 and 49; a singlet adds one. */
START_TEST(a_very_heavy_gravitino_counts_the_multiplets)
{
    sd_model model = random_model(_i, _i & ALL_FEATURES);
    put(&model, SD_GRAVITINO, 1e7);
    sd_settings settings = every_mode("tree");
    settings.three_body = false;
    const decays d = decays_with(&model, settings, SD_GRAVITINO);
    const double chiral_multiplets = _i & WITH_SINGLET ? 50 : 49;
    assert_close(d.decay->width, (12 + chiral_multiplets / 3) * 1e21 / (32 * SD_PI * sd_sq(planck)),
                 1e-4);
    sd_table_free(d.table);
}
END_TEST

/* SPheno 4.0.5 and SUSY-HIT 1.5a agree on these widths, for a Planck mass of 2.4e18 GeV. */
START_TEST(a_bino_in_gauge_mediation_matches_spheno)
{
    const sd_model model = stored_model("gauge-mediation");
    const decays d = decays_of(&model, "best", SD_NEUTRALINO);
    assert_close(width_to(d, GRAVITINO, 22), 6.477e-13 * sd_sq(2.4e18 / planck), 0.02);
    assert_close(width_to(d, GRAVITINO, 23), 9.23e-14 * sd_sq(2.4e18 / planck), 0.02);
    sd_table_free(d.table);
}
END_TEST

/* The paper's scheme has that Planck mass, and the weak mixing angle of the file. */
START_TEST(a_bino_in_gauge_mediation_matches_susy_hit_with_its_inputs)
{
    const sd_model model = stored_model("gauge-mediation");
    const decays d = decays_of(&model, "softsusy", SD_NEUTRALINO);
    assert_close(width_to(d, GRAVITINO, 22), 6.507e-13, 1e-3);
    assert_close(width_to(d, GRAVITINO, 23), 9.28e-14, 1e-3);
    sd_table_free(d.table);
}
END_TEST

START_TEST(the_lightest_gravitino_is_stable)
{
    sd_model model = random_model(3, 0);
    put(&model, SD_GRAVITINO, 10);
    ck_assert_double_eq(total_width(&model, "best", SD_GRAVITINO), 0);
    ck_assert_double_eq(total_width(&model, "softsusy", SD_GRAVITINO), 0);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, widths_with_a_scalar_match_explicit_traces, 0, 8);
    tcase_add_loop_test(tests, widths_with_a_vector_match_explicit_traces, 0, 8);
    tcase_add_loop_test(tests, the_supercurrent_is_broken_only_softly, 0, ALL_FEATURES + 1);
    tcase_add_loop_test(tests, a_light_gravitino_is_a_goldstino, 0, ALL_FEATURES + 1);
    tcase_add_test(tests, a_bino_of_100_gev_flies_129_micrometres);
    tcase_add_test(tests, a_heavy_gravitino_has_the_published_mass_factors);
    tcase_add_loop_test(tests, a_very_heavy_gravitino_counts_the_multiplets, 0, ALL_FEATURES + 1);
    tcase_add_test(tests, a_bino_in_gauge_mediation_matches_spheno);
    tcase_add_test(tests, a_bino_in_gauge_mediation_matches_susy_hit_with_its_inputs);
    tcase_add_test(tests, the_lightest_gravitino_is_stable);
}
