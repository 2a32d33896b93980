/* What a file leaves out is derived, close to the generator's value and with a warning. */
#include "../support/documents.h"
#include "../support/random_model.h"
#include "../support/suite.h"

static sd_model cmssm(void)
{
    return read_without_warning(example_document("cmssm"));
}

static sd_model cmssm_without(const char *blocks, const char *warning)
{
    return read_with_warning(without_blocks(example_document("cmssm"), blocks), warning);
}

START_TEST(standard_model_inputs_come_from_mass_and_then_from_measurement)
{
    sd_document *d = without_blocks(example_document("cmssm"), "SMINPUTS ");
    d = with_text(without_entry(d, "MASS", 24), "BLOCK MASS\n 6 171.0\n 5 4.9\n 13 0.0\n");
    const sd_model model = read_with_warning(d, "SMINPUTS 5");
    ck_assert(model.sm.m_top == 171.0 && model.mass[SD_TOP] == 171.0);
    ck_assert(model.mass[SD_BOTTOM] == 4.9);
    assert_close(model.sm.m_bottom, 4.18, 0.01);
    assert_close(model.mass[SD_W], 80.37, 1e-3);
    assert_close(model.mass[SD_MUON], 0.10566, 1e-4);
}
END_TEST

START_TEST(gauge_couplings_are_run_from_m_z)
{
    const sd_parameters p = cmssm_without("GAUGE ", "GAUGE 2").parameters,
                        file = cmssm().parameters;
    ck_assert(p.scale == file.scale);
    assert_close(p.g_prime, file.g_prime, 0.01);
    assert_close(p.g, file.g, 0.01);
    assert_close(p.g_s, file.g_s, 0.01);
}
END_TEST

START_TEST(couplings_at_the_unification_scale_are_never_used)
{
    sd_document *d = with_scale(example_document("cmssm"), "GAUGE", 2e16);
    assert_close(read_with_warning(with_entry(d, "GAUGE", 3, 0, 0.7), "ignored").parameters.g_s,
                 cmssm().parameters.g_s, 0.01);
}
END_TEST

START_TEST(a_gut_factor_in_g_prime_is_removed)
{
    const double g_prime = cmssm().parameters.g_prime;
    sd_document *d =
        with_entry(example_document("cmssm"), "GAUGE", 1, 0, g_prime * sqrt(5.0 / 3.0));
    assert_close(read_with_warning(d, "GUT factor").parameters.g_prime, g_prime, 1e-14);
}
END_TEST

START_TEST(without_any_q_the_scale_is_that_of_the_stops)
{
    sd_document *d = example_document("heavy-squarks");
    for (int block = 0; block < 9; block++)
        d = with_replacement(d, "Q= ", "# ");
    assert_close(read_with_warning(d, "scale").parameters.scale, 4244.0, 0.01);
}
END_TEST

START_TEST(yukawa_couplings_come_from_running_masses)
{
    const sd_model model = cmssm_without("YU YD YE ", "YD 3 3"), file = cmssm();
    for (sd_matter_type type = 0; type < SD_TYPES; type++) {
        assert_close(model.parameters.yukawa[type][2], file.parameters.yukawa[type][2], 0.03);
        ck_assert(model.lacks_yukawa[type] && !file.lacks_yukawa[type]);
    }
}
END_TEST

START_TEST(higgs_parameters_come_from_the_input_or_the_mixings)
{
    const sd_parameters file = cmssm().parameters,
                        p = cmssm_without("HMIX ", "MINPAR 3").parameters;
    ck_assert(p.tan_beta == 10.0);
    assert_close(p.v, file.v, 0.01);
    assert_close(creal(p.mu), creal(file.mu), 0.02);
    assert_close(cmssm_without("HMIX MINPAR ", "ALPHA").parameters.tan_beta, file.tan_beta, 0.02);
    assert_refused(without_blocks(example_document("cmssm"), "HMIX MINPAR ALPHA "),
                   SD_ERROR_SPECTRUM, "HMIX 2");

    sd_document *d = without_entry(without_blocks(example_document("nmssm"), "MINPAR "), "HMIX", 2);
    assert_close(read_with_warning(d, "NMAMIX").parameters.tan_beta,
                 read_without_warning(example_document("nmssm")).parameters.tan_beta, 0.05);
}
END_TEST

START_TEST(extpar_is_used_only_where_it_holds_at_the_weak_scale)
{
    sd_document *high = without_entry(example_document("cmssm"), "HMIX", 1);
    sd_document *low =
        with_entry(sd_document_copy(with_entry(high, "EXTPAR", 23, 0, 600.0)), "MODSEL", 1, 0, 0.0);
    sd_document *unified = with_entry(sd_document_copy(low), "EXTPAR", 0, 0, 2e16);
    ck_assert(read_with_warning(low, "EXTPAR 23").parameters.mu == 600.0);
    ck_assert(read_with_warning(high, "neutralinos").parameters.mu != 600.0);
    ck_assert(read_with_warning(unified, "neutralinos").parameters.mu != 600.0);
}
END_TEST

/* At tree level each of these derivations is exact. */
START_TEST(tree_level_relations_restore_what_is_missing)
{
    const sd_model model = random_model(_i, WITH_PHASES);
    sd_document *d = without_blocks(document_of_model(&model), "ALPHA TU ");
    d = without_entry(without_entry(d, "MASS", 35), "MASS", 36);
    d = without_blocks(with_entry(d, "HMIX", 4, 0, 1.0), "MSOFT ");
    const sd_model derived = read_with_warning(with_entry(d, "MSOFT", 3, 0, model.parameters.m3),
                                               "from its masses and mixing");
    assert_same_physics(&derived, &model, 1e-9);
}
END_TEST

START_TEST(the_singlets_parameters_follow_from_the_spectrum_with_z3)
{
    const sd_model model = random_model(_i, WITH_SINGLET);
    const sd_parameters *file = &model.parameters;
    const sd_parameters p =
        read_with_warning(without_blocks(document_of_model(&model), "NMSSMRUN "), "A_lambda")
            .parameters;
    assert_close(creal(p.lambda), creal(file->lambda), 1e-9);
    assert_close(creal(p.kappa), creal(file->kappa), 1e-9);
    assert_close(creal(p.singlet_vev), creal(file->singlet_vev), 1e-9);
}
END_TEST

START_TEST(the_singlets_trilinears_follow_from_the_pseudoscalars)
{
    sd_document *d = example_document("nmssm");
    const sd_parameters file = read_without_warning(sd_document_copy(d)).parameters;
    d = without_entry(without_entry(d, "NMSSMRUN", 3), "NMSSMRUN", 4);
    const sd_parameters p = read_with_warning(sd_document_copy(d), "A_kappa").parameters;
    assert_close(creal(p.a_lambda), creal(file.a_lambda), 0.05);
    assert_close(creal(p.a_kappa), creal(file.a_kappa), 0.15);
    assert_refused(with_entry(d, "NMSSMRUN", 6, 0, 1e3), SD_ERROR_SPECTRUM, "only with Z3");
}
END_TEST

START_TEST(third_generation_mixing_follows_from_the_soft_terms)
{
    const sd_model model = cmssm_without("STOPMIX SBOTMIX STAUMIX ", "STAUMIX"), file = cmssm();
    assert_same_physics(&model, &file, 0.03);
    assert_refused(without_blocks(example_document("cmssm"), "STOPMIX MSOFT "), SD_ERROR_SPECTRUM,
                   "STOPMIX");
}
END_TEST

START_TEST(the_gravitino_follows_from_the_mediation_of_breaking)
{
    const sd_model file = read_without_warning(example_document("gmsb"));
    const sd_model gauge =
        read_with_warning(without_entry(example_document("gmsb"), "MASS", 1000039), "c_grav");
    ck_assert(gauge.present[SD_GRAVITINO] && !cmssm().present[SD_GRAVITINO]);
    assert_close(gauge.mass[SD_GRAVITINO], file.mass[SD_GRAVITINO], 1e-3);

    sd_document *anomaly = with_entry(example_document("cmssm"), "MODSEL", 1, 0, 3.0);
    ck_assert(read_without_warning(with_entry(anomaly, "MINPAR", 2, 0, 6e4)).mass[SD_GRAVITINO] ==
              6e4);
    sd_document *massless = with_entry(example_document("cmssm"), "MASS", 1000039, 0, 0.0);
    ck_assert(!read_with_warning(massless, "1000039 is 0").present[SD_GRAVITINO]);
}
END_TEST

START_TEST(an_unlisted_sparticle_is_decoupled_unless_it_mixes_with_a_listed_one)
{
    sd_document *d = without_entry(example_document("cmssm"), "MASS", 1000021);
    const sd_model model = read_with_warning(without_entry(d, "MASS", 2000001), "2000001 1000021");
    ck_assert(!model.present[SD_GLUINO] && !model.present[SD_SDOWN + 3]);
    ck_assert(model.mixing.sfermion[SD_DOWN_TYPE][3][3] == 0.0);
    assert_refused(without_entry(example_document("cmssm"), "MASS", 2000006), SD_ERROR_SPECTRUM,
                   "MASS 2000006 is missing");
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, standard_model_inputs_come_from_mass_and_then_from_measurement);
    tcase_add_test(tests, gauge_couplings_are_run_from_m_z);
    tcase_add_test(tests, couplings_at_the_unification_scale_are_never_used);
    tcase_add_test(tests, a_gut_factor_in_g_prime_is_removed);
    tcase_add_test(tests, without_any_q_the_scale_is_that_of_the_stops);
    tcase_add_test(tests, yukawa_couplings_come_from_running_masses);
    tcase_add_test(tests, higgs_parameters_come_from_the_input_or_the_mixings);
    tcase_add_test(tests, extpar_is_used_only_where_it_holds_at_the_weak_scale);
    tcase_add_loop_test(tests, tree_level_relations_restore_what_is_missing, 0, 4);
    tcase_add_loop_test(tests, the_singlets_parameters_follow_from_the_spectrum_with_z3, 0, 4);
    tcase_add_test(tests, the_singlets_trilinears_follow_from_the_pseudoscalars);
    tcase_add_test(tests, third_generation_mixing_follows_from_the_soft_terms);
    tcase_add_test(tests, the_gravitino_follows_from_the_mediation_of_breaking);
    tcase_add_test(tests, an_unlisted_sparticle_is_decoupled_unless_it_mixes_with_a_listed_one);
}
