/* The Higgs bosons' couplings to fermions and gauge bosons, on random spectra. */
#include "decays/higgs/thresholds.h"
#include "decays/higgs/z_charges.h"
#include "widths.h"

static void assert_widths_of_vertices(const sd_model *model, sd_vertices *vertices, const tables *t,
                                      sd_particle boson)
{
    const sd_vertex_list list = sd_vertices_of(vertices, sd_state_of(boson));
    for (const sd_vertex *v = list.at; v < list.at + list.count; v++) {
        const double width = sd_vertex_width(model, sd_state_of(boson), v);
        if (width > 0 && sd_particle_of(v->b) < SD_HIGGS)
            assert_close(width_of(t, sd_particles[boson].pdg, sd_pdg_of(v->a), sd_pdg_of(v->b)),
                         width, 1e-9);
    }
}

START_TEST(tree_scheme_has_the_widths_of_the_vertex_table)
{
    const sd_model model = random_model(_i, _i);
    sd_arena arena = {0};
    sd_vertices *vertices = sd_vertices_new(&model, &model.parameters, &arena);
    tables t = tables_of(&model, "tree");
    for (sd_particle boson = SD_HIGGS; boson <= SD_CHARGED_HIGGS; boson++)
        if (model.present[boson])
            assert_widths_of_vertices(&model, vertices, &t, boson);
    release(&t);
    sd_arena_release(&arena);
}
END_TEST

static sd_chiral isospin_of(const sd_model *model, sd_particle a, sd_particle b)
{
    if (a >= SD_CHARGINO)
        return sd_chargino_isospin(&model->mixing, a, b);
    return (sd_chiral){.left = sd_is_matter(a) ? sd_doublet_isospin(a)
                                               : sd_scalar_isospin(&model->mixing, a, b)};
}

START_TEST(z_charges_are_the_vertices_of_the_z)
{
    const sd_model model = random_model(_i, ALL_FEATURES);
    const sd_parameters *p = &model.parameters;
    const double e = p->g * p->g_prime / hypot(p->g, p->g_prime);
    sd_arena arena = {0};
    sd_vertices *vertices = sd_vertices_new(&model, p, &arena);
    const sd_state z = sd_state_of(SD_Z);
    const sd_vertex_list list = sd_vertices_of(vertices, z);
    for (const sd_vertex *listed = list.at; listed < list.at + list.count; listed++) {
        const sd_vertex v = listed->a & 1 ? sd_vertex_reversed(z, *listed) : *listed;
        const sd_particle a = sd_particle_of(v.a), b = sd_particle_of(v.b);
        if (sd_particles[a].thrice_charge == 0 || sd_is_goldstone(a) || sd_is_goldstone(b))
            continue;
        const sd_chiral isospin = isospin_of(&model, a, b);
        const double charge = a == b ? sd_particles[a].thrice_charge / 3.0 : 0.0;
        const double tan_theta = p->g_prime / p->g;
        ck_assert_double_le(cabs(v.c.left + e * sd_z_charge(isospin.left, charge, tan_theta)),
                            1e-12);
        if (sd_particles[a].spin == SD_FERMION)
            ck_assert_double_le(cabs(v.c.right + e * sd_z_charge(isospin.right, charge, tan_theta)),
                                1e-12);
    }
    sd_arena_release(&arena);
}
END_TEST

static void assert_same_modes(const sd_model *first, const sd_model *second, double tolerance)
{
    static const int neutral[][2] = {{5, -5},  {6, -6},  {15, -15}, {22, 22},
                                     {22, 23}, {21, 21}, {24, -24}};
    static const int bosons[] = {25, 35, 36};
    tables a = tables_of(first, "best"), b = tables_of(second, "best");
    for (int i = 0; i < SD_COUNT(bosons); i++)
        for (int k = 0; k < SD_COUNT(neutral); k++)
            assert_close(width_of(&a, bosons[i], neutral[k][0], neutral[k][1]),
                         width_of(&b, bosons[i], neutral[k][0], neutral[k][1]), tolerance);
    assert_close(width_of(&a, 37, 6, -5), width_of(&b, 37, 6, -5), tolerance);
    release(&a);
    release(&b);
}

/* An R rotation turns gaugino masses and A terms one way, and mu the other. */
START_TEST(widths_do_not_depend_on_the_phases_of_the_fields)
{
    const test_point point = random_point(_i, WITH_PHASES | WITH_FLAVOUR);
    test_point turned = point;
    sd_parameters *p = &turned.model.parameters;
    const double complex phase = cexp(0.9 * I);
    p->m1 *= phase, p->m2 *= phase, p->m3 *= phase, p->mu /= phase;
    for (int n = 0; n < SD_TYPES * 9; n++)
        p->trilinear[n / 9][n / 3 % 3][n % 3] *= phase;
    ck_assert(diagonalise(&turned));
    assert_same_modes(&point.model, &turned.model, 1e-6);
}
END_TEST

START_TEST(nmssm_with_a_decoupled_singlet_is_the_mssm)
{
    const test_point mssm = random_point(_i, 0);
    test_point nmssm = mssm;
    sd_parameters *p = &nmssm.model.parameters;
    p->lambda = 1e-5, p->kappa = 2e-5, p->singlet_vev = p->mu / p->lambda, p->mu = 0;
    nmssm.soft.singlet_squared[0] = nmssm.soft.singlet_squared[1] = 1e7;
    for (int i = SD_HIGGS; i < SD_GRAVITINO; i++)
        nmssm.model.present[i] = true;
    ck_assert(diagonalise(&nmssm));
    ck_assert_double_gt(nmssm.model.mass[SD_HIGGS + 2], 3000);
    assert_same_modes(&nmssm.model, &mssm.model, 1e-5);
}
END_TEST

/* A very light h that lies along the vevs sees each particle through dln(mass)/dln(v). */
START_TEST(loop_modes_obey_the_low_energy_theorem)
{
    test_point point = random_point(_i, WITH_PHASES);
    point.soft.m_a_squared = 1e11;
    ck_assert(diagonalise(&point));
    test_point moved = point;
    const double step = 1e-6, m = 1e-3;
    moved.model.parameters.v *= 1 + step;
    ck_assert(diagonalise(&moved));
    double photons = -7 + 4.0 / 3 * (4.0 / 3 + 1.0 / 3 + 1), gluons = 2 * 4.0 / 3;
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++) {
        const sd_quantum_numbers *n = &sd_particles[p];
        if (n->thrice_charge == 0)
            continue;
        const double slope = log(moved.model.mass[p] / point.model.mass[p]) / step;
        photons +=
            n->colours * sd_sq(n->thrice_charge / 3.0) * (n->spin == SD_SCALAR ? 1 : 4) * slope / 3;
        gluons += n->colours == 3 ? slope / 3 : 0;
    }
    point.model.mass[SD_HIGGS] = m;
    const sd_parameters *p = &point.model.parameters;
    const double e2 = sd_sq(p->g * p->g_prime) / (sd_sq(p->g) + sd_sq(p->g_prime));
    const double unit = sd_cube(m / SD_PI) / (256 * sd_sq(4 * SD_PI * p->v));
    assert_close(one_width(&point.model, "tree", 25, 22, 22), unit * sd_sq(e2 * photons), 5e-4);
    assert_close(one_width(&point.model, "tree", 25, 21, 21),
                 2 * unit * sd_sq(sd_sq(p->g_s) * gluons), 5e-4);
}
END_TEST

static sd_qcd qcd_of(const sd_model *m)
{
    sd_qcd qcd;
    sd_qcd_init(&qcd, &(sd_qcd_inputs){m->mass[SD_Z],
                                       m->sm.alpha_s,
                                       {0, 0, 0, m->sm.m_charm, m->sm.m_bottom, m->sm.m_top}});
    return qcd;
}

/* Every sparticle has the mass m, with mu, the gaugino masses and A_t positive and equal to it. */
static test_point degenerate_point(double m, double tan_beta)
{
    test_point point = random_point(1, 0);
    sd_parameters *p = &point.model.parameters;
    p->tan_beta = tan_beta;
    p->m1 = p->m2 = p->m3 = p->mu = m;
    point.soft.m_a_squared = 1e6;
    for (int n = 0; n < SD_TYPES * SD_GENERATIONS; n++) {
        const int type = n / SD_GENERATIONS, i = n % SD_GENERATIONS;
        point.soft.left_squark[i][i] = point.soft.left_slepton[i][i] = m * m;
        point.soft.right[type][i][i] = m * m;
        p->yukawa[type][i] = point.model.mass[SD_DOWN + n] / sd_vev_of(p, (sd_matter_type)type);
        p->trilinear[type][i][i] = type == SD_UP_TYPE ? m * p->yukawa[type][i] : 0.0;
    }
    ck_assert(diagonalise(&point));
    return point;
}

/* Carena, Garcia, Nierste and Wagner, hep-ph/9912516, for equal masses; and A, H and H+ all see
 * the coupling tan(beta)/(1 + Delta). */
START_TEST(degenerate_sparticles_give_the_known_delta_b_and_delta_tau)
{
    const double m = 3e4, tan_beta = 40;
    const test_point point = degenerate_point(m, tan_beta);
    const sd_parameters *p = &point.model.parameters;
    const sd_qcd qcd = qcd_of(&point.model);
    const double loop = tan_beta / (32 * SD_PI * SD_PI), wino = -1.5 * sd_sq(p->g);
    const double delta_b =
        tan_beta * sd_alpha_s(&qcd, m) / (3 * SD_PI) +
        loop * (sd_sq(p->yukawa[SD_UP_TYPE][2]) + wino - 11 * sd_sq(p->g_prime) / 18);
    const double delta_tau = loop * (wino + sd_sq(p->g_prime) / 2);
    assert_close(creal(sd_yukawa_threshold_of(&point.model, &qcd, SD_BOTTOM).epsilon) * m *
                     tan_beta,
                 delta_b, 1e-4);

    sd_model without = point.model;
    without.parameters.mu = 0;
    tables a = tables_of(&point.model, "best"), b = tables_of(&without, "best");
    assert_close(width_of(&b, 36, 5, -5) / width_of(&a, 36, 5, -5), sd_sq(1 + delta_b), 2e-3);
    assert_close(width_of(&b, 35, 15, -15) / width_of(&a, 35, 15, -15), sd_sq(1 + delta_tau), 2e-3);
    assert_close(width_of(&b, 37, 16, -15) / width_of(&a, 37, 16, -15), sd_sq(1 + delta_tau), 2e-3);
    release(&a);
    release(&b);
}
END_TEST

/* With A_b = A_tau = 0 and equal masses, cot(beta) is lowered by the top's epsilon and by the
 * mixing of the kinetic terms. */
START_TEST(degenerate_sparticles_give_the_known_coupling_to_tops)
{
    const double m = 3e4, tan_beta = 20, loop = 1 / (16 * SD_PI * SD_PI);
    test_point point = degenerate_point(m, tan_beta);
    point.model.has_ckm = false;
    const sd_parameters *p = &point.model.parameters;
    const sd_qcd qcd = qcd_of(&point.model);
    const double g2 = sd_sq(p->g), g_prime2 = sd_sq(p->g_prime);
    const double gluino = sd_alpha_s(&qcd, m) / (3 * SD_PI), bino = loop * g_prime2 / 9;
    const double epsilon = gluino + bino - loop * (0.75 * g2 + g_prime2 / 4);
    const double mixing = loop * (3 * sd_sq(p->yukawa[SD_UP_TYPE][2]) + 3 * g2 + g_prime2) / 6;
    const double factor = 1 - tan_beta * (epsilon / (1 - gluino - bino) + mixing);

    sd_model without = point.model;
    without.parameters.mu = 0;
    tables a = tables_of(&point.model, "best"), b = tables_of(&without, "best");
    assert_close(width_of(&a, 36, 6, -6) / width_of(&b, 36, 6, -6), sd_sq(factor), 3e-3);
    assert_close(width_of(&a, 25, 21, 21), width_of(&b, 25, 21, 21), 1e-3);
    assert_close(width_of(&a, 37, 6, -1) / width_of(&b, 37, 6, -1), sd_sq(factor), 0.01);
    release(&a);
    release(&b);
}
END_TEST

START_TEST(the_yukawa_coupling_of_the_file_is_not_counted_again)
{
    const test_point point = degenerate_point(2000, 40);
    sd_model halved = point.model;
    halved.parameters.yukawa[SD_DOWN_TYPE][2] /= 2;
    assert_close(one_width(&halved, "best", 36, 5, -5), one_width(&point.model, "best", 36, 5, -5),
                 1e-3);
}
END_TEST

/* A sbottom pair sees the Yukawa coupling itself, which the loops in the mass do not cancel. */
START_TEST(a_missing_yukawa_coupling_gets_delta_b)
{
    sd_model given = degenerate_point(2000, 40).model;
    given.mass[SD_HIGGS + 3] = 5000;
    const sd_qcd qcd = qcd_of(&given);
    const double delta_b =
        creal(sd_yukawa_threshold_of(&given, &qcd, SD_BOTTOM).epsilon) * 2000 * 40;
    sd_model derived = given;
    derived.lacks_yukawa[SD_DOWN_TYPE] = true;
    given.parameters.yukawa[SD_DOWN_TYPE][2] /= 1 + delta_b;
    tables a = tables_of(&derived, "best"), b = tables_of(&given, "best");
    ck_assert_double_gt(delta_b, 0.2);
    assert_close(total_of(&a, 36), total_of(&b, 36), 1e-9);
    release(&a);
    release(&b);
    a = tables_of(&derived, "tree"), b = tables_of(&given, "tree");
    assert_close(width_of(&a, 36, 5, -5) / width_of(&b, 36, 5, -5), sd_sq(1 + delta_b), 1e-9);
    release(&a);
    release(&b);
}
END_TEST

/* A pure singlet reaches b quarks through mu = lambda S alone, as v Delta/(sqrt2 <S> (1 + Delta)).
 */
START_TEST(singlet_couples_to_b_quarks_through_delta_b)
{
    sd_model model = degenerate_point(3e4, 40).model;
    sd_parameters *p = &model.parameters;
    const sd_qcd qcd = qcd_of(&model);
    const double delta =
        creal(sd_yukawa_threshold_of(&model, &qcd, SD_BOTTOM).epsilon * p->mu) * 40;
    p->lambda = 0.5, p->singlet_vev = p->mu / p->lambda, p->mu = 0;
    model.present[SD_HIGGS + 4] = true;
    model.mass[SD_HIGGS + 4] = model.mass[SD_HIGGS + 3];
    model.mixing.higgs[4][SD_SINGLET] = I;
    const double ratio = p->v * delta / (SD_SQRT2 * creal(p->singlet_vev)) / (40 - delta / 40);
    assert_close(one_width(&model, "best", 46, 5, -5) / one_width(&model, "best", 36, 5, -5),
                 sd_sq(ratio), 1e-3);
}
END_TEST

/* The two are one vertex, crossed: without QCD their ratio is that of the tree scheme. */
START_TEST(top_to_charged_higgs_has_the_running_couplings)
{
    sd_model model = degenerate_point(2000, 7).model;
    model.parameters.mu = 0;
    model.mass[SD_CHARGED_HIGGS] = 120;
    const sd_qcd qcd = qcd_of(&model);
    tables t = tables_with(&model, "best", false);
    model.mass[SD_BOTTOM] = sd_bottom_pole_mass(&qcd);
    sd_parameters *p = &model.parameters;
    p->yukawa[SD_UP_TYPE][2] =
        sd_running_mass(&qcd, SD_QUARK_T, model.sm.m_top) / sd_vev_of(p, SD_UP_TYPE);
    p->yukawa[SD_DOWN_TYPE][2] =
        sd_running_mass(&qcd, SD_QUARK_B, model.sm.m_top) / sd_vev_of(p, SD_DOWN_TYPE);
    assert_close(width_of(&t, 6, 5, 37), one_width(&model, "tree", 6, 5, 37), 1e-9);
    release(&t);
}
END_TEST

START_TEST(charged_higgs_has_the_measured_ckm_matrix_if_the_file_has_none)
{
    sd_model model = degenerate_point(2000, 40).model;
    model.parameters.mu = 0;
    ck_assert_double_eq(one_width(&model, "best", 37, 4, -5), 0);
    model.has_ckm = false;
    ck_assert_double_eq(one_width(&model, "tree", 37, 4, -5), 0);
    assert_close(one_width(&model, "best", 37, 2, -5) / one_width(&model, "best", 37, 4, -5),
                 sd_sq(0.00369 / 0.04182), 1e-3);
}
END_TEST

static void assert_sound(const sd_model *model, const char *scheme)
{
    tables t = tables_of(model, scheme);
    for (sd_particle p = SD_HIGGS; p <= SD_CHARGED_HIGGS; p++) {
        const double width = model->present[p] ? total_of(&t, sd_particles[p].pdg) : 0.0;
        ck_assert(isfinite(width) && width >= 0);
    }
    release(&t);
}

START_TEST(widths_are_finite_on_thresholds_and_at_extreme_masses)
{
    static const char *const schemes[] = {"tree", "softsusy", "best"};
    const sd_model point = random_model(_i, _i);
    const double *m = point.mass;
    const double masses[] = {0,
                             1e-6,
                             0.13498,
                             0.276,
                             0.9912,
                             1,
                             2.8,
                             2 * m[SD_TAU],
                             2 * m[SD_BOTTOM],
                             m[SD_W],
                             m[SD_Z],
                             m[SD_Z] * (1 + 1e-15),
                             2 * m[SD_W],
                             2 * m[SD_Z],
                             m[SD_TOP] + m[SD_BOTTOM],
                             2 * m[SD_TOP],
                             2 * m[SD_TOP] * (1 + 1e-15),
                             2 * m[SD_CHARGINO],
                             m[SD_CHARGINO] + m[SD_CHARGINO + 1],
                             2 * m[SD_SUP],
                             1e5};
    for (int n = 0; n < SD_COUNT(masses) * SD_COUNT(schemes); n++) {
        sd_model model = point;
        for (sd_particle p = SD_HIGGS + n % 2; p <= SD_CHARGED_HIGGS; p++)
            model.mass[p] = masses[n / SD_COUNT(schemes)];
        assert_sound(&model, schemes[n % SD_COUNT(schemes)]);
    }
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, tree_scheme_has_the_widths_of_the_vertex_table, 0, ALL_FEATURES + 1);
    tcase_add_loop_test(tests, z_charges_are_the_vertices_of_the_z, 0, 3);
    tcase_add_loop_test(tests, widths_do_not_depend_on_the_phases_of_the_fields, 0, 5);
    tcase_add_loop_test(tests, loop_modes_obey_the_low_energy_theorem, 0, 6);
    tcase_add_loop_test(tests, nmssm_with_a_decoupled_singlet_is_the_mssm, 0, 5);
    tcase_add_loop_test(tests, widths_are_finite_on_thresholds_and_at_extreme_masses, 0,
                        ALL_FEATURES + 1);
    tcase_add_test(tests, degenerate_sparticles_give_the_known_delta_b_and_delta_tau);
    tcase_add_test(tests, degenerate_sparticles_give_the_known_coupling_to_tops);
    tcase_add_test(tests, the_yukawa_coupling_of_the_file_is_not_counted_again);
    tcase_add_test(tests, a_missing_yukawa_coupling_gets_delta_b);
    tcase_add_test(tests, singlet_couples_to_b_quarks_through_delta_b);
    tcase_add_test(tests, top_to_charged_higgs_has_the_running_couplings);
    tcase_add_test(tests, charged_higgs_has_the_measured_ckm_matrix_if_the_file_has_none);
}
