/* One spectrum, written in each generator's way, gives one model. */
#include "../support/documents.h"
#include "../support/random_model.h"
#include "../support/suite.h"
#include "model/matrix.h"

#include <stdlib.h>
#include <string.h>

static const char *const examples[] = {"cmssm", "nmssm", "gmsb", "heavy-squarks"};
enum { H_25, H_35, H_45, H_36, H_46 };

static void assert_reads_as(sd_document *document, const sd_model *expected, double tolerance)
{
    const sd_model model = read_without_warning(document);
    assert_same_physics(&model, expected, tolerance);
}

static void assert_is_example(sd_document *document, const char *name)
{
    const sd_model expected = read_without_warning(example_document(name));
    assert_reads_as(document, &expected, 1e-12);
}

static sd_document *times(sd_document *d, const char *block, int i, double complex factor)
{
    return with_entry(d, block, i, 0, factor * entry_of(d, block, i, 0));
}

START_TEST(every_code_finds_its_particle)
{
    for (sd_particle p = 0; p < SD_PARTICLES; p++)
        if (!sd_is_goldstone(p)) {
            ck_assert_int_eq(sd_particle_from_pdg(sd_particles[p].pdg), p);
            ck_assert_int_eq(sd_particle_from_pdg(-sd_particles[p].pdg), p);
        }
    ck_assert_int_eq(sd_particle_from_pdg(0), SD_NO_PARTICLE);
    ck_assert_int_eq(sd_particle_from_pdg(2000012), SD_NO_PARTICLE);
}
END_TEST

/* This also holds the reader's tests of consistency against independent mass matrices. */
START_TEST(a_tree_level_spectrum_reaches_the_model_untouched_and_without_a_warning)
{
    for (int seed = 0; seed < 8; seed++) {
        const sd_model model = random_model(seed, _i);
        assert_reads_as(with_text(document_of_model(&model), ""), &model, 2e-15);
    }
}
END_TEST

START_TEST(slha1_and_slha2_give_the_same_model)
{
    const sd_model model = read_without_warning(example_document(examples[_i]));
    ck_assert(model.has_flavour_codes && !model.has_ckm);
    assert_reads_as(document_of_model(&model), &model, 1e-14);
}
END_TEST

START_TEST(light_yukawa_couplings_follow_the_running_masses)
{
    const sd_parameters p = read_without_warning(example_document("cmssm")).parameters;
    /* At 1 TeV, from Xing, Zhang and Zhou, arXiv:0712.1419. */
    assert_close(p.yukawa[SD_UP_TYPE][1] * sd_vev_of(&p, SD_UP_TYPE), 0.53, 0.05);
    assert_close(p.yukawa[SD_DOWN_TYPE][1] * sd_vev_of(&p, SD_DOWN_TYPE), 0.047, 0.05);
    assert_close(p.yukawa[SD_LEPTON_TYPE][1] * sd_vev_of(&p, SD_LEPTON_TYPE), 0.1057, 1e-3);
    assert_close(creal(p.trilinear[SD_UP_TYPE][1][1]), -1152.29023 * p.yukawa[SD_UP_TYPE][1],
                 1e-14);
}
END_TEST

START_TEST(signs_and_phases_of_eigenstates_do_not_matter)
{
    sd_document *d = example_document("cmssm");
    with_factor(times(d, "MASS", 1000025, -1.0), "NMIX", 3, 0, I);
    with_factor(times(d, "MASS", 1000022, -1.0), "NMIX", 1, 0, -I);
    with_factor(times(d, "MASS", 1000037, -1.0), "UMIX", 2, 0, -1.0);
    with_factor(with_factor(d, "UMIX", 1, 0, cexp(I)), "VMIX", 1, 0, cexp(-I));
    with_factor(d, "STOPMIX", 2, 0, cexp(2.0 * I));
    assert_is_example(with_entry(d, "ALPHA", 0, 0, entry_of(d, "ALPHA", 0, 0) + SD_PI), "cmssm");
}
END_TEST

START_TEST(the_gluinos_phase_is_that_of_m3_wherever_the_file_keeps_it)
{
    sd_document *unsigned_mass = times(example_document("cmssm"), "MSOFT", 3, -1.0);
    sd_document *signed_mass = times(sd_document_copy(unsigned_mass), "MASS", 1000021, -1.0);
    sd_document *sign_alone = without_blocks(sd_document_copy(signed_mass), "MSOFT ");
    sd_document *sarah = without_blocks(example_document("cmssm"), "MSOFT ");
    const sd_model models[] = {read_without_warning(unsigned_mass),
                               read_without_warning(signed_mass),
                               read_with_warning(sign_alone, "MSOFT 3"),
                               read_with_warning(with_entry(sarah, "PHASES", 1, 0, I), "MSOFT 3")};
    for (int k = 0; k < SD_COUNT(models); k++) {
        assert_close(creal(models[k].mixing.gluino * models[k].mixing.gluino), -1.0, 1e-15);
        ck_assert(models[k].mass[SD_GLUINO] > 0.0 && creal(models[k].parameters.m3) < 0.0);
    }
}
END_TEST

START_TEST(the_phase_of_a_yukawa_coupling_moves_to_the_right_handed_field)
{
    const sd_model model = random_model(1, WITH_PHASES | WITH_FLAVOUR);
    const double complex phase = _i ? cexp(0.7 * I) : -1.0;
    sd_document *d = with_factor(document_of_model(&model), "YU", 3, 3, phase);
    with_factor(with_factor(d, "TU", 3, 0, phase), "USQMIX", 0, 6, conj(phase));
    assert_reads_as(d, &model, 1e-13);
}
END_TEST

START_TEST(nmssmtools_repeats_mu_and_a_and_once_had_a_smaller_vev)
{
    sd_document *d = times(example_document("nmssm"), "HMIX", 3, 1.0 / SD_SQRT2);
    with_entry(d, "HMIX", 1, 0, 0.998 * entry_of(d, "NMSSMRUN", 5, 0));
    assert_is_example(with_entry(d, "TD", 3, 3, entry_of(d, "AD", 3, 3)), "nmssm");
}
END_TEST

START_TEST(a_bare_mu_as_large_as_the_effective_one_is_still_added)
{
    sd_model model = random_model(2, WITH_SINGLET);
    sd_parameters *p = &model.parameters;
    p->singlet_vev /= 2.0;
    p->mu = p->lambda * p->singlet_vev;
    p->mu_prime = 2.0 * p->kappa * p->singlet_vev;
    assert_reads_as(document_of_model(&model), &model, 1e-14);
}
END_TEST

START_TEST(nmhdecay_has_its_own_blocks_for_the_singlet)
{
    sd_document *d = example_document("nmssm");
    for (int k = 1; k <= 2; k++) {
        with_entry(d, "L/K", k, 0, entry_of(d, "NMSSMRUN", k, 0));
        with_entry(d, "AL/AK", k, 0, entry_of(d, "NMSSMRUN", 2 + k, 0));
    }
    with_entry(d, "HMIX", 1, 0, entry_of(d, "NMSSMRUN", 5, 0));
    const sd_model model = read_with_warning(without_blocks(d, "NMSSMRUN "), "from HMIX 1");
    const sd_model expected = read_without_warning(example_document("nmssm"));
    assert_same_physics(&model, &expected, 1e-14);
}
END_TEST

START_TEST(rows_of_nmhmix_may_follow_the_masses_instead_of_the_codes)
{
    sd_document *d = example_document("nmssm");
    const sd_model expected = read_without_warning(sd_document_copy(d));
    const double light = expected.mass[SD_HIGGS + H_25], heavy = expected.mass[SD_HIGGS + H_35];
    sd_document *edited = with_entry(sd_document_copy(d), "MASS", 35, 0, 60.0);
    with_entry(with_entry(d, "MASS", 25, 0, heavy), "MASS", 35, 0, light);
    ck_assert(read_with_warning(d, "follow the masses").mixing.higgs[H_35][SD_HU] ==
              expected.mixing.higgs[H_25][SD_HU]);
    ck_assert(read_with_warning(edited, "follow the codes").mixing.higgs[H_25][SD_HU] ==
              expected.mixing.higgs[H_25][SD_HU]);
}
END_TEST

START_TEST(sarah_lists_vevs_and_t_terms_and_a_goldstone_row)
{
    sd_document *d = with_replacement(example_document("nmssm"), "SOFTSUSY\n", "SPhenoSARAH\n");
    const sd_model model = read_without_warning(sd_document_copy(d));
    const sd_parameters *p = &model.parameters;
    times(times(d, "NMSSMRUN", 3, p->lambda), "NMSSMRUN", 4, p->kappa);
    times(d, "NMSSMRUN", 5, SD_SQRT2 / p->lambda);
    d = without_blocks(d, "HMIX NMAMIX ");
    with_entry(d, "HMIX", 102, 0, p->v * sd_cos_beta(p));
    with_entry(d, "HMIX", 103, 0, p->v * sd_sin_beta(p));
    const double complex *a = model.mixing.higgs[H_36];
    const double norm = hypot(cimag(a[SD_HD]), cimag(a[SD_HU]));
    with_entry(d, "NMAMIX", 1, 1, cimag(a[SD_HU]) / norm);
    with_entry(d, "NMAMIX", 1, 2, -cimag(a[SD_HD]) / norm);
    for (int k = 0; k < 2; k++)
        for (int j = 0; j < 3; j++)
            with_entry(d, "NMAMIX", 2 + k, 1 + j, cimag(model.mixing.higgs[H_36 + k][j]));
    assert_reads_as(d, &model, 1e-14);
}
END_TEST

static sd_matrix random_unitary(unsigned long long *state)
{
    sd_matrix u = sd_identity(3);
    for (int i = 0; i < 3; i++) {
        const int j = (i + 1) % 3;
        const double angle = random_between(state, 0.1, 1.4);
        sd_matrix turn = sd_identity(3);
        turn.at[i][i] = turn.at[j][j] = cos(angle);
        turn.at[i][j] = sin(angle) * cexp(I * random_between(state, 0.0, 6.0));
        turn.at[j][i] = -conj(turn.at[i][j]);
        u = sd_product(&turn, &u);
    }
    return u;
}

static sd_matrix matrix_of(int rows, int stride, const double complex *first)
{
    sd_matrix m = {.rows = rows, .columns = 3};
    for (int i = 0; i < rows; i++)
        memcpy(m.at[i], first + stride * i, 3 * sizeof *first);
    return m;
}

static void put(sd_document *d, const char *block, int column_offset, sd_matrix m)
{
    for (int i = 0; i < m.rows; i++)
        for (int j = 0; j < m.columns; j++)
            with_entry(d, block, 1 + i, 1 + column_offset + j, m.at[i][j]);
}

/* right^T m left, which multiplies the gauge eigenstates u^c_i and q_j. */
static sd_matrix in_gauge_basis(const sd_matrix *right, sd_matrix m, const sd_matrix *left)
{
    const sd_matrix transpose = sd_transpose(right), half = sd_product(&transpose, &m);
    return sd_product(&half, left);
}

START_TEST(sfermions_in_the_gauge_basis_are_rotated_to_super_ckm)
{
    static const char *const names[SD_TYPES][5] = {{"YD", "TD", "DSQMIX", "UDLMIX", "UDRMIX"},
                                                   {"YU", "TU", "USQMIX", "UULMIX", "UURMIX"},
                                                   {"YE", "TE", "SELMIX", "UELMIX", "UERMIX"}};
    const sd_model model = random_model(3, WITH_PHASES | WITH_FLAVOUR);
    const sd_parameters *p = &model.parameters;
    sd_document *d = without_blocks(document_of_model(&model), "VCKM ");
    unsigned long long state = 5;
    const sd_matrix ckm = matrix_of(3, 3, (const void *)p->ckm), down = random_unitary(&state);
    const sd_matrix left[SD_TYPES] = {down, sd_product(&ckm, &down), random_unitary(&state)};
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        const sd_matrix right = random_unitary(&state), right_conjugate = sd_conjugate(&right);
        sd_matrix y = sd_identity(3);
        for (int g = 0; g < 3; g++)
            y.at[g][g] = p->yukawa[type][g];
        y = in_gauge_basis(&right, y, &left[type]);
        const sd_matrix t =
            in_gauge_basis(&right, matrix_of(3, 3, (const void *)p->trilinear[type]), &left[type]);
        put(d, names[type][0], 0, _i ? sd_transpose(&y) : y);
        put(d, names[type][1], 0, _i ? sd_transpose(&t) : t);
        const double complex *mixing = (const void *)model.mixing.sfermion[type];
        const sd_matrix left_part = matrix_of(6, 6, mixing),
                        right_part = matrix_of(6, 6, mixing + 3);
        put(d, names[type][2], 0, sd_product(&left_part, &left[type]));
        put(d, names[type][2], 3, sd_product(&right_part, &right_conjugate));
        put(d, names[type][3], 0, left[type]);
        put(d, names[type][4], 0, right);
    }
    const sd_matrix sneutrino = matrix_of(3, 3, (const void *)model.mixing.sneutrino);
    put(d, "SNUMIX", 0, sd_product(&sneutrino, &left[SD_LEPTON_TYPE]));
    assert_reads_as(d, &model, 1e-9);
}
END_TEST

START_TEST(sneutrinos_get_flavour_columns_whether_or_not_the_generator_used_upmns)
{
    const sd_model model = random_model(4, WITH_FLAVOUR);
    unsigned long long state = 6;
    const sd_matrix pmns = random_unitary(&state);
    const sd_matrix sneutrino = matrix_of(3, 3, (const void *)model.mixing.sneutrino);
    sd_document *d = document_of_model(&model);
    put(d, "UPMNS", 0, pmns);
    if (_i)
        put(d, "SNUMIX", 0, sd_product(&sneutrino, &pmns));
    assert_reads_as(d, &model, 1e-14);
}
END_TEST

START_TEST(vckmin_is_used_only_where_the_squarks_mix_generations)
{
    const char wolfenstein[] = "BLOCK VCKMIN\n 1 0.225\n 2 0.826\n 3 0.159\n 4 0.348\n";
    ck_assert(!read_without_warning(with_text(example_document("cmssm"), wolfenstein)).has_ckm);

    const sd_model flavoured = random_model(4, WITH_FLAVOUR);
    sd_document *d = with_text(without_blocks(document_of_model(&flavoured), "VCKM "), wolfenstein);
    const sd_parameters p = read_with_warning(d, "VCKMIN").parameters;
    const double complex apex =
        -p.ckm[0][0] * conj(p.ckm[0][2]) / (p.ckm[1][0] * conj(p.ckm[1][2]));
    assert_close(creal(apex), 0.159, 1e-12);
    assert_close(cimag(apex), 0.348, 1e-12);
    assert_close(cabs(p.ckm[1][2]), 0.0418, 1e-3);
}
END_TEST

/* The CMSSM example, with H and A turned into each other. */
static sd_model model_with_cp_mixing(double angle)
{
    sd_model model = read_without_warning(example_document("cmssm"));
    for (int a = SD_HD; a <= SD_HU; a++) {
        const double complex even = model.mixing.higgs[H_35][a], odd = model.mixing.higgs[H_36][a];
        model.mixing.higgs[H_35][a] = cos(angle) * even + sin(angle) * odd;
        model.mixing.higgs[H_36][a] = cos(angle) * odd - sin(angle) * even;
    }
    return model;
}

START_TEST(mixed_higgs_bosons_are_read_from_the_accord_cpsuperh_and_sarah)
{
    const sd_model model = model_with_cp_mixing(0.6);
    const bool cpsuperh = _i == 1, sarah = _i == 2;
    const char *block = sarah ? "SCALARMIX" : "CVHMIX";
    sd_document *d = without_blocks(example_document("cmssm"), "ALPHA ");
    if (sarah) {
        with_entry(d, block, 1, 3, -sd_cos_beta(&model.parameters));
        with_entry(d, block, 1, 4, sd_sin_beta(&model.parameters));
    }
    const int slots[] = {H_25, H_35, H_36};
    for (int k = 0; k < 3; k++)
        for (int a = SD_HD; a <= SD_HU; a++) {
            const double complex z = model.mixing.higgs[slots[k]][a];
            with_entry(d, block, 1 + sarah + k, 1 + a, creal(z));
            with_entry(d, block, 1 + sarah + k, 3 + a,
                       cpsuperh && a == SD_HD ? -cimag(z) : cimag(z));
        }
    assert_reads_as(d, &model, 1e-14);
}
END_TEST

START_TEST(feynhiggs_mixes_the_tree_level_states)
{
    sd_document *d = with_text(example_document("cmssm"), "BLOCK CVHMIX\n 1 1 1\n 2 2 1\n 3 3 1\n");
    assert_is_example(sd_document_copy(d), "cmssm");
    with_entry(with_entry(d, "CVHMIX", 2, 2, cos(0.6)), "CVHMIX", 2, 3, sin(0.6));
    with_entry(with_entry(d, "CVHMIX", 3, 3, cos(0.6)), "CVHMIX", 3, 2, -sin(0.6));
    const sd_model model = read_with_warning(d, "FeynHiggs"), expected = model_with_cp_mixing(0.6);
    assert_same_physics(&model, &expected, 2e-3);
}
END_TEST

START_TEST(the_higgs_angle_has_four_homes)
{
    const double alpha = -1.06891219e-01;
    sd_document *bare = without_blocks(example_document("cmssm"), "ALPHA ");
    assert_is_example(with_entry(sd_document_copy(bare), "ALPHA", 1, 0, alpha), "cmssm");
    assert_is_example(with_entry(sd_document_copy(bare), "FRALPHA", 1, 0, alpha), "cmssm");
    assert_is_example(with_entry(sd_document_copy(bare), "HMIX", 11, 0, alpha + SD_PI), "cmssm");
    put(bare, "SCALARMIX", 0,
        (sd_matrix){2, 2, {{sin(alpha), -cos(alpha)}, {cos(alpha), sin(alpha)}}});
    assert_is_example(bare, "cmssm");
}
END_TEST

START_TEST(left_right_signs_are_reversed_only_if_all_three_are_wrong)
{
    const sd_model expected = read_without_warning(example_document("cmssm"));
    sd_document *d = with_factor(example_document("cmssm"), "STOPMIX", 0, 2, -1.0);
    const sd_model one =
        read_with_warning(sd_document_copy(d), "stop masses and mixing do not fit");
    ck_assert(one.mixing.sfermion[SD_UP_TYPE][2][5] == -expected.mixing.sfermion[SD_UP_TYPE][2][5]);

    with_factor(with_factor(d, "SBOTMIX", 0, 2, -1.0), "STAUMIX", 0, 2, -1.0);
    const sd_model all = read_with_warning(d, "ISAJET");
    assert_same_physics(&all, &expected, 0.0);
}
END_TEST

START_TEST(isajets_gauge_couplings_are_run_up_from_m_z)
{
    sd_document *d = with_entry(example_document("cmssm"), "GAUGE", 3, 0, 1.215);
    ck_assert(read_without_warning(sd_document_copy(d)).parameters.g_s == 1.215);
    d = with_replacement(d, "SOFTSUSY\n", "ISASUGRA\n");
    assert_close(read_with_warning(d, "at M_Z").parameters.g_s, 1.061, 0.01);
}
END_TEST

START_TEST(early_isajet_has_tan_beta_and_c_grav_elsewhere_in_minpar)
{
    sd_document *d = without_blocks(example_document("gmsb"), "MINPAR ");
    d = without_entry(without_entry(d, "HMIX", 2), "MASS", 1000039);
    d = with_text(d, "BLOCK MINPAR\n 1 1.5e5\n 2 6e5\n 3 1\n 4 15\n 5 1\n 6 174\n 7 100\n");
    const sd_model model = read_with_warning(d, "MINPAR 4");
    ck_assert(model.parameters.tan_beta == 15.0);
    assert_close(model.mass[SD_GRAVITINO], 2.133e-6, 1e-3);
}
END_TEST

START_TEST(the_description_names_model_dialect_scale_and_conventions)
{
    sd_report report = {0};
    sd_description description;
    sd_document *d = times(example_document("nmssm"), "HMIX", 3, 1.0 / SD_SQRT2);
    ck_assert_int_eq(sd_model_describe(d, &description, &report), SD_OK);
    ck_assert_str_eq(description.model, "NMSSM with Z3");
    ck_assert_str_eq(description.dialect, "SLHA2 from SOFTSUSY 4.1.22");
    assert_close(description.scale, 1383.44859, 1e-12);
    ck_assert(description.convention_count == 1 && strstr(description.conventions[0], "174"));
    sd_document_free(d);

    const sd_model model = random_model(0, ALL_FEATURES);
    d = document_of_model(&model);
    ck_assert_int_eq(sd_model_describe(d, &description, &report), SD_OK);
    ck_assert_str_eq(description.model, "NMSSM without Z3, CP violation, flavour mixing");
    sd_document_free(d);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, every_code_finds_its_particle);
    tcase_add_loop_test(tests,
                        a_tree_level_spectrum_reaches_the_model_untouched_and_without_a_warning, 0,
                        ALL_FEATURES + 1);
    tcase_add_loop_test(tests, slha1_and_slha2_give_the_same_model, 0, SD_COUNT(examples));
    tcase_add_test(tests, light_yukawa_couplings_follow_the_running_masses);
    tcase_add_test(tests, signs_and_phases_of_eigenstates_do_not_matter);
    tcase_add_test(tests, the_gluinos_phase_is_that_of_m3_wherever_the_file_keeps_it);
    tcase_add_loop_test(tests, the_phase_of_a_yukawa_coupling_moves_to_the_right_handed_field, 0,
                        2);
    tcase_add_test(tests, nmssmtools_repeats_mu_and_a_and_once_had_a_smaller_vev);
    tcase_add_test(tests, a_bare_mu_as_large_as_the_effective_one_is_still_added);
    tcase_add_test(tests, nmhdecay_has_its_own_blocks_for_the_singlet);
    tcase_add_test(tests, rows_of_nmhmix_may_follow_the_masses_instead_of_the_codes);
    tcase_add_test(tests, sarah_lists_vevs_and_t_terms_and_a_goldstone_row);
    tcase_add_loop_test(tests, sfermions_in_the_gauge_basis_are_rotated_to_super_ckm, 0, 2);
    tcase_add_loop_test(
        tests, sneutrinos_get_flavour_columns_whether_or_not_the_generator_used_upmns, 0, 2);
    tcase_add_test(tests, vckmin_is_used_only_where_the_squarks_mix_generations);
    tcase_add_loop_test(tests, mixed_higgs_bosons_are_read_from_the_accord_cpsuperh_and_sarah, 0,
                        3);
    tcase_add_test(tests, feynhiggs_mixes_the_tree_level_states);
    tcase_add_test(tests, the_higgs_angle_has_four_homes);
    tcase_add_test(tests, left_right_signs_are_reversed_only_if_all_three_are_wrong);
    tcase_add_test(tests, isajets_gauge_couplings_are_run_up_from_m_z);
    tcase_add_test(tests, early_isajet_has_tan_beta_and_c_grav_elsewhere_in_minpar);
    tcase_add_test(tests, the_description_names_model_dialect_scale_and_conventions);
}
