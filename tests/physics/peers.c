/* Modes beyond the paper against other programs, in the scheme that is nearest to theirs. */
#include "../support/documents.h"
#include "../support/tables.h"

static const struct {
    const char *spectrum, *scheme;
    int parent, daughters[3];
    double width, tolerance;
} benchmarks[] = {
    /* SUSY-HIT 1.5a */
    {"stop-near-top", "tree", 1000006, {CHI_1, 5, 24}, 3.766e-4, 0.05},
    {"stop-near-top", "best", 1000006, {CHI_1, 5, 24}, 3.766e-4, 0.05},
    {"stop-below-top", "tree", 1000006, {CHI_1, 5, 24}, 2.221e-6, 0.05},
    {"stop-below-top", "best", 1000006, {CHI_1, 5, 24}, 2.221e-6, 0.05},
    {"squarks-above-gluino", "best", 2000002, {1000021, 2}, 59.1, 0.1},
    {"light-charged-higgs", "best", 36, {5, -5}, 0.307, 0.1},
    /* SPheno 4.0.5 */
    {"squarks-above-gluino", "tree", 2000002, {1000021, 2}, 45.98, 0.03},
    {"sneutrino", "tree", 1000016, {1000015, -11, 12}, 8.234e-5, 0.05},
    {"slepton-nlsps", "best", 2000011, {-1000015, 11, 15}, 1.591e-7, 0.05},
    {"slepton-nlsps", "best", 2000011, {1000015, 11, -15}, 8.605e-8, 0.05},
    /* FeynHiggs 2.18.0, which has loops in the mixing */
    {"light-doublets", "best", 37, {25, 24}, 2.157e-4, 0.3},
    {"light-doublets", "best", 35, {24, -24}, 1.722e-3, 0.3},
    /* NMSSMTools 5.6.0 */
    {"singlet-at-ww", "best", 35, {24, -24}, 1.705e-3, 0.1},
    {"light-pseudoscalar", "best", 36, {15, -15}, 3.65e-8, 0.1},
    {"light-scalar", "best", 25, {15, -15}, 1.49e-8, 0.1},
    {"light-scalar", "best", 25, {4, -4}, 3.20e-8, 0.3},
};

START_TEST(benchmark_widths_agree_with_other_programs)
{
    sd_document *document = example_document(benchmarks[_i].spectrum);
    sd_model model;
    sd_report report = {0};
    ck_assert(sd_model_read(document, &model, &report) == SD_OK);

    const int *daughters = benchmarks[_i].daughters;
    const decays d =
        decays_of(&model, benchmarks[_i].scheme, sd_particle_from_pdg(benchmarks[_i].parent));
    assert_close(width_of_codes(d, daughters, daughters[2] ? 3 : 2), benchmarks[_i].width,
                 benchmarks[_i].tolerance);
    sd_table_free(d.table);
    sd_report_release(&report);
    sd_document_free(document);
}
END_TEST

/* SUSY-HIT 1.5a has the file's Yukawa couplings too, but a massless b quark. */
START_TEST(top_to_charged_higgs_is_that_of_susy_hit)
{
    sd_model model = stored_model("light-charged-higgs");
    model.mass[SD_BOTTOM] = 0;
    const decays d = decays_of(&model, "tree", SD_TOP);
    assert_close(width_to(d, 37, 5), 5.01e-3, 0.002);
    sd_table_free(d.table);
}
END_TEST

/* The line 21 21 of NMSSMTools 5.6.0 stands for all hadrons without charm. */
START_TEST(light_pseudoscalar_to_hadrons_is_near_that_of_nmssmtools)
{
    const sd_model model = stored_model("light-pseudoscalar");
    const decays d = decays_of(&model, "best", sd_particle_from_pdg(36));
    const double hadrons =
        width_to(d, 21, 21) + width_to(d, 1, -1) + width_to(d, 2, -2) + width_to(d, 3, -3);
    ck_assert_double_lt(fabs(log(hadrons / 2.8e-9)), log(2));
    sd_table_free(d.table);
}
END_TEST

/* SPheno's W has the running g of the file, whose fourth power is 8% below that of G_F. */
START_TEST(a_sneutrino_matches_spheno_with_its_weak_coupling)
{
    const sd_model model = with_running_weak_coupling(stored_model("sneutrino"));
    const decays d = decays_of(&model, "best", sd_particle_from_pdg(1000016));
    assert_close(width_to(d, 1000015, -11, 12), 8.234e-5, 0.01);
    sd_table_free(d.table);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, top_to_charged_higgs_is_that_of_susy_hit);
    tcase_add_test(tests, light_pseudoscalar_to_hadrons_is_near_that_of_nmssmtools);
    tcase_add_test(tests, a_sneutrino_matches_spheno_with_its_weak_coupling);
    tcase_add_loop_test(tests, benchmark_widths_agree_with_other_programs, 0, SD_COUNT(benchmarks));
}
