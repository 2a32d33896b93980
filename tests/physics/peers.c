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
    {"stop-below-top", "tree", 1000006, {CHI_1, 5, 24}, 2.221e-6, 0.05},
    {"stop-below-top", "best", 1000006, {CHI_1, 5, 24}, 2.221e-6, 0.05},
    {"squarks-above-gluino", "best", 2000002, {1000021, 2}, 59.1, 0.1},
    {"light-charged-higgs", "best", 36, {5, -5}, 0.307, 0.1},
    {"light-charged-higgs", "tree", 6, {37, 5}, 5.01e-3, 0.12}, /* Its running masses differ. */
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
    char path[100];
    snprintf(path, sizeof path, "../../tests/spectra/%s", benchmarks[_i].spectrum);
    sd_document *document = example_document(path);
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

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, benchmark_widths_agree_with_other_programs, 0, SD_COUNT(benchmarks));
}
