/* Self-couplings and alignment for a loop-corrected Higgs spectrum. */
#include "decays/higgs/potential.h"
#include "couplings/vertices.h"
#include "widths.h"

static double along_vevs(const sd_model *model, int i)
{
    const double complex *row = model->mixing.higgs[i];
    return creal(row[SD_HD] * sd_cos_beta(&model->parameters) +
                 row[SD_HU] * sd_sin_beta(&model->parameters));
}

static void mix_states(sd_model *model, int i, int j, double angle)
{
    for (int a = 0; a < SD_NEUTRAL_SCALARS; a++) {
        const double complex first = model->mixing.higgs[i][a], second = model->mixing.higgs[j][a];
        model->mixing.higgs[i][a] = cos(angle) * first + sin(angle) * second;
        model->mixing.higgs[j][a] = cos(angle) * second - sin(angle) * first;
    }
}

START_TEST(tree_level_spectrum_needs_no_loop_term_and_no_turn)
{
    const sd_model model = random_model(_i, _i);
    sd_model aligned = model;
    sd_report report = {0};
    sd_align_higgs_mixing(&aligned, &report);
    for (int i = 0; i < SD_HIGGSES; i++)
        ck_assert_double_eq_tol(along_vevs(&aligned, i), along_vevs(&model, i), 1e-10);
    sd_parameters p = model.parameters;
    sd_fit_higgs_potential(&model, &p);
    ck_assert_double_le(fabs(p.delta_lambda_up) + cabs(p.delta_lambda_mixed), 1e-9);
    ck_assert_double_le(cabs(p.delta_singlet) + cabs(p.a_lambda - model.parameters.a_lambda), 1e-6);
}
END_TEST

/* Goldstone's theorem: the vertex of a neutral boson with two Goldstone bosons is -m^2/v times its
 * part along the vevs. It must hold after any change of masses and mixing, CP violation included.
 */
START_TEST(fitted_potential_obeys_the_goldstone_theorem)
{
    sd_model model = random_model(_i, _i);
    unsigned long long state = _i;
    for (int i = 0; i < SD_HIGGSES; i++) {
        model.mass[SD_HIGGS + i] *= random_between(&state, 0.9, 1.4);
        if (i > 0 && model.present[SD_HIGGS + i])
            mix_states(&model, 0, i, random_between(&state, -0.1, 0.1));
    }
    sd_parameters p = model.parameters;
    sd_fit_higgs_potential(&model, &p);
    sd_arena arena = {0};
    sd_vertices *vertices = sd_vertices_new(&model, &p, &arena);
    const sd_state neutral = sd_state_of(SD_GOLDSTONE_Z), charged = sd_state_of(SD_GOLDSTONE_W);
    for (int i = 0; i < SD_HIGGSES; i++) {
        const sd_state h = sd_state_of(SD_HIGGS + i);
        const double expected = -sd_sq(sd_mass_of(&model, h)) * along_vevs(&model, i) / p.v;
        assert_close(creal(sd_vertex_between(vertices, h, neutral, neutral).g), expected, 1e-8);
        assert_close(creal(sd_vertex_between(vertices, h, charged, sd_anti(charged)).g), expected,
                     1e-8);
    }
    sd_arena_release(&arena);
}
END_TEST

START_TEST(decoupled_h_has_the_self_coupling_of_its_mass)
{
    const sd_model model = standard_model_limit(_i, 125);
    sd_parameters p = model.parameters;
    sd_fit_higgs_potential(&model, &p);
    sd_arena arena = {0};
    const sd_state h = sd_state_of(SD_HIGGS);
    const sd_vertex v = sd_vertex_between(sd_vertices_new(&model, &p, &arena), h, h, h);
    assert_close(creal(v.g), -3 * 125.0 * 125.0 / p.v * along_vevs(&model, 0), 1e-4);
    sd_arena_release(&arena);
}
END_TEST

/* All come from one quartic coupling, with the weights of h h and of the Goldstone bosons. */
START_TEST(heavy_doublet_decays_to_bosons_as_goldstone_equivalence_says)
{
    const sd_model model = standard_model_limit(_i, 125);
    tables t = tables_of(&model, "best");
    const double z_z = width_of(&t, 35, 23, 23);
    assert_close(width_of(&t, 35, 25, 25), 9 * z_z, 0.03);
    assert_close(width_of(&t, 35, 24, -24), 2 * z_z, 0.01);
    assert_close(width_of(&t, 36, 25, 23), 2 * z_z, 0.015);
    assert_close(width_of(&t, 37, 25, 24), 2 * z_z, 0.015);
    release(&t);
}
END_TEST

/* An angle that is off by 0.003 would give the first a width of 0.06 GeV, and the second 60 GeV. */
START_TEST(misaligned_heavy_h_gets_no_width_that_grows_as_its_mass_cubed)
{
    for (int factor = 10; factor <= 100; factor *= 10) {
        const sd_model model = scaled_point(1, 0, factor).model;
        sd_model misaligned = model;
        mix_states(&misaligned, 0, 1, 0.003);
        tables t = tables_of(&misaligned, "best");
        ck_assert(warns_of(&t, "is turned"));
        assert_close(width_of(&t, 35, 24, -24), one_width(&model, "best", 35, 24, -24), 0.01);
        assert_close(width_of(&t, 25, 5, -5), one_width(&model, "best", 25, 5, -5), 1e-3);
        ck_assert(one_width(&misaligned, "tree", 35, 24, -24) > 1e3 * width_of(&t, 35, 24, -24));
        release(&t);
    }
}
END_TEST

START_TEST(pseudoscalar_takes_its_doublet_direction_from_tan_beta)
{
    const sd_model model = random_model(1, WITH_SINGLET);
    sd_model tilted = model;
    for (int i = 0; i < SD_HIGGSES; i++)
        tilted.mixing.higgs[i][SD_HU] -= 0.05 * I * cimag(model.mixing.higgs[i][SD_HU]);
    assert_close(one_width(&tilted, "best", 46, 4, -4), one_width(&model, "best", 46, 4, -4), 0.02);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, pseudoscalar_takes_its_doublet_direction_from_tan_beta);
    tcase_add_loop_test(tests, tree_level_spectrum_needs_no_loop_term_and_no_turn, 0,
                        ALL_FEATURES + 1);
    tcase_add_loop_test(tests, fitted_potential_obeys_the_goldstone_theorem, 0, ALL_FEATURES + 1);
    tcase_add_loop_test(tests, decoupled_h_has_the_self_coupling_of_its_mass, 0, 4);
    tcase_add_loop_test(tests, heavy_doublet_decays_to_bosons_as_goldstone_equivalence_says, 0, 4);
    tcase_add_test(tests, misaligned_heavy_h_gets_no_width_that_grows_as_its_mass_cubed);
}
