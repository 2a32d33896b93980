/* A file that is damaged or contradicts itself is never read in silence. */
#include "../support/documents.h"
#include "../support/random_model.h"
#include "../support/suite.h"
#include "slha/sections.h"

#include <fenv.h>

/* One entry of an example is changed. */
typedef struct {
    const char *example, *block;
    int i, j;
    double value;
    const char *message;
} change;

static sd_document *changed(const change *c)
{
    return with_entry(example_document(c->example), c->block, c->i, c->j, c->value);
}

static const change impossible[] = {
    {"cmssm", "MASS", 1000006, 0, -500.0, "MASS 1000006: a scalar with a negative mass"},
    {"cmssm", "MASS", 1000021, 0, 0.0, "MASS 1000021: the mass is below"},
    {"cmssm", "MASS", 35, 0, 2e12, "MASS 35: the mass is above"},
    {"cmssm", "MASS", 24, 0, 95.0, "MASS 24"},
    {"gmsb", "MASS", 1000039, 0, 1e-25, "MASS 1000039"},
    {"cmssm", "SMINPUTS", 1, 0, 0.0078, "SMINPUTS 1"},
    {"cmssm", "GAUGE", 3, 0, 0.118, "GAUGE 3"},
    {"cmssm", "HMIX", 2, 0, 0.0, "HMIX 2"},
    {"cmssm", "HMIX", 3, 0, 1e5, "HMIX 3"},
    {"cmssm", "HMIX", 1, 0, 1e13, "mu is 1e+13"},
    {"cmssm", "YU", 3, 3, 175.0, "block YU"},
    {"cmssm", "AU", 3, 3, 1e200, "AU 3 3"},
    {"cmssm", "NMIX", 2, 2, 0.5, "NMIX is not unitary"},
    {"cmssm", "STAUMIX", 1, 1, -0.14, "STAUMIX is not unitary"},
    {"cmssm", "MASS", 1000045, 0, 900.0, "NMNMIX is missing"},
    {"nmssm", "NMSSMRUN", 1, 0, 0.0, "NMSSMRUN 1"},
    {"nmssm", "SPINFO", 4, 0, 1.0, "SPINFO 4"},
};

START_TEST(an_impossible_value_is_refused_by_its_entry)
{
    assert_refused(changed(&impossible[_i]), SD_ERROR_SPECTRUM, impossible[_i].message);
}
END_TEST

static const change contradictions[] = {
    {"cmssm", "HMIX", 1, 0, -617.0, "neutralino masses and mixing do not fit mu"},
    {"cmssm", "HMIX", 1, 0, 300.0, "chargino masses and mixing do not fit mu"},
    {"cmssm", "IMHMIX", 1, 0, 600.0, "the phase of mu"},
    {"cmssm", "MASS", 1000025, 0, 622.7, "do not fit mu"},
    {"cmssm", "MSOFT", 1, 0, -209.0, "do not fit M1"},
    {"cmssm", "MASS", 1000021, 0, -1147.0, "the sign of M3 is used"},
    {"cmssm", "AU", 3, 3, 900.0, "stop masses and mixing do not fit A and mu"},
    {"cmssm", "TU", 3, 3, 900.0, "TU 3 3 is not AU 3 3"},
    {"cmssm", "ALPHA", 0, 0, 0.107, "Higgs boson 35"},
    {"cmssm", "HMIX", 2, 0, 15.0, "tau mass"},
    {"cmssm", "YU", 3, 3, 0.1, "top mass"},
    {"cmssm", "YD", 3, 3, 0.0, "bottom mass of 0 GeV"},
    {"cmssm", "YU", 3, 2, 0.04, "YU is not diagonal"},
    {"cmssm", "MASS", 6, 0, 170.0, "SMINPUTS 6"},
    {"cmssm", "MASS", 1000012, 0, 1e5, "left sleptons do not form SU(2) doublets"},
    {"cmssm", "UMIX", 1, 1, 0.95, "UMIX is unitary only to"},
    {"cmssm", "MODSEL", 3, 0, 1.0, "read as one of the MSSM"},
    {"cmssm", "MASS", 2000012, 0, 100.0, "MASS 2000012"},
    {"nmssm", "NMSSMRUN", 2, 0, -0.306, "singlino"},
    {"nmssm", "NMSSMRUN", 3, 0, -484.0, "A_lambda"},
};

START_TEST(a_contradiction_gives_a_warning_that_names_it)
{
    read_with_warning(changed(&contradictions[_i]), contradictions[_i].message);
}
END_TEST

static const struct {
    const char *old, *new;
    sd_status status;
    const char *message;
} damage[] = {
    {"1.13256940E+02", "NaN", SD_ERROR_SPECTRUM, "line 24, in block MASS (\"25 NaN # h\")"},
    {"9.95462880E-01", "********", SD_ERROR_SPECTRUM, "block NMIX"},
    {"-1.06891219E-01", "Infinity", SD_ERROR_SPECTRUM, "block ALPHA"},
    {"1.13256940E+02", "", SD_ERROR_SYNTAX, "line 24"},
    {"1.13256940E+02", "1.13256940 E+02", SD_ERROR_SYNTAX, "line 24"},
    {"1.13256940E+02", "1 132.5", SD_ERROR_SYNTAX, "line 24"},
    {"1.13256940E+02", "1,132", SD_ERROR_SYNTAX, "line 24"},
    {"   1000021", "   l000021", SD_ERROR_SYNTAX, "block MASS"},
    {"    3    3    8.427", " 3 8.427", SD_ERROR_SYNTAX, "two integer indices"},
    {"BLOCK UMIX", "BLCK UMIX 1", SD_ERROR_SYNTAX, "block NMIX"},
    {"# h\n", "\n 25 125.0\n", SD_ERROR_SPECTRUM, "line 25, in block MASS (\"25 125.0\"): this"},
    {"BLOCK UMIX", "BLOCK NMIX\n 1 1 0.9\nBLOCK UMIX", SD_ERROR_SPECTRUM, "given twice"},
    {"   4.0\n", "   4.0\n 4 # Point invalid: tachyon\n", SD_ERROR_SPECTRUM, "Point invalid"},
    {"BLOCK MASS", "BLOCK MASSES", SD_ERROR_SPECTRUM, "spectrum generator"},
    {"BLOCK VMIX", "BLOCK VMX", SD_ERROR_SPECTRUM, "VMIX is missing"},
    {"   1000035", "#", SD_ERROR_SPECTRUM, "MASS 1000035 is missing"},
    {"        25    1.13", "#", SD_ERROR_SPECTRUM, "MASS 25 is missing"},
    {"BLOCK UMIX", " 5 5 1.0\nBLOCK UMIX", SD_ERROR_UNSUPPORTED, "no such row"},
    {"BLOCK SMINPUTS", " 4 1\nBLOCK SMINPUTS", SD_ERROR_UNSUPPORTED, "R-parity"},
    {"BLOCK SMINPUTS", " 3 2\nBLOCK SMINPUTS", SD_ERROR_UNSUPPORTED, "MODSEL 3"},
    {"BLOCK UMIX", "BLOCK RVLAMUDD\n 3 1 2 1e-3\nBLOCK UMIX", SD_ERROR_UNSUPPORTED, "R-parity"},
};

START_TEST(damaged_text_is_refused_by_its_line_or_block)
{
    assert_refused(with_replacement(example_document("cmssm"), damage[_i].old, damage[_i].new),
                   damage[_i].status, damage[_i].message);
}
END_TEST

START_TEST(faults_in_blocks_that_are_not_needed_do_no_harm)
{
    const char more[] = "BLOCK RVLAMUDD\n 3 1 2 0.0\nBLOCK LOWEN\n 1 NaN\n free text 2\n"
                        "BLOCK SPINFO\n 3 # a warning\n 4 0\nDECAY 1000005 NaN\n NaN 2 5 1000022\n";
    const sd_model model = read_without_warning(with_text(example_document("cmssm"), more));
    assert_close(model.mass[SD_HIGGS], 113.25694, 1e-15);
}
END_TEST

START_TEST(words_after_a_number_are_reported_and_left_out)
{
    sd_document *d = with_replacement(example_document("cmssm"), "E+02  # h\n", "E+02 7.1+165\n");
    assert_close(read_with_warning(d, "line 24").mass[SD_HIGGS], 113.25694, 1e-15);
}
END_TEST

START_TEST(a_tan_beta_that_the_tau_rules_out_gives_way_to_the_input)
{
    sd_document *d = with_entry(example_document("cmssm"), "HMIX", 2, 0, 30.0);
    ck_assert(read_with_warning(d, "from MINPAR 3, which fits").parameters.tan_beta == 10.0);
}
END_TEST

START_TEST(a_pseudoscalar_along_the_goldstone_boson_is_refused)
{
    sd_document *d = with_factor(example_document("nmssm"), "NMAMIX", 0, 2, -1.0);
    with_entry(with_entry(d, "HMIX", 2, 0, 1.0), "MINPAR", 3, 0, 1.0);
    assert_refused(d, SD_ERROR_SPECTRUM, "does not fit tan(beta)");
}
END_TEST

START_TEST(sfermions_in_mass_order_need_their_mixing)
{
    const sd_model model = random_model(0, WITH_FLAVOUR);
    sd_document *d = with_text(document_of_model(&model), "BLOCK MSOFT\n 43 900\n 46 800\n");
    read_with_warning(with_text(sd_document_copy(d), "BLOCK STOPMIX\n 1 1 1\n 2 2 1\n"),
                      "STOPMIX and USQMIX disagree");
    read_with_warning(without_blocks(sd_document_copy(d), "SNUMIX "), "SNUMIX is missing");
    read_with_warning(without_blocks(sd_document_copy(d), "VCKM "), "with this flavour mixing");
    assert_refused(without_blocks(d, "USQMIX "), SD_ERROR_SPECTRUM, "which sfermion is which");
}
END_TEST

static void assert_no_exception(const sd_document *document, const char *block, int line)
{
    sd_report report = {0};
    sd_model model;
    feclearexcept(FE_ALL_EXCEPT);
    sd_model_read(document, &model, &report);
    if (fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW))
        ck_abort_msg("an exception for line %d, in block %s", line, block);
    sd_report_release(&report);
}

START_TEST(no_extreme_entry_raises_a_floating_point_exception)
{
    const char *const missing[] = {"", "NMSSMRUN GAUGE YU YD YE ", "HMIX MINPAR ", "STOPMIX AD "};
    const double extremes[] = {0.0, -1.0, 1e-300, 2e-40, 1e-9, 1e12, -9e39, 1e300};
    sd_document *d = without_blocks(example_document(_i % 2 ? "nmssm" : "gmsb"), missing[_i / 2]);
    for (int s = 0; s < d->count; s++)
        for (int e = 0; e < d->sections[s].count; e++) {
            sd_entry *entry = &d->sections[s].entries[e];
            const double original = entry->value;
            for (int k = 0; k < SD_COUNT(extremes); k++) {
                entry->value = extremes[k];
                assert_no_exception(d, d->sections[s].name, entry->line);
            }
            entry->value = original;
        }
    sd_document_free(d);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, an_impossible_value_is_refused_by_its_entry, 0,
                        SD_COUNT(impossible));
    tcase_add_loop_test(tests, a_contradiction_gives_a_warning_that_names_it, 0,
                        SD_COUNT(contradictions));
    tcase_add_loop_test(tests, damaged_text_is_refused_by_its_line_or_block, 0, SD_COUNT(damage));
    tcase_add_test(tests, faults_in_blocks_that_are_not_needed_do_no_harm);
    tcase_add_test(tests, words_after_a_number_are_reported_and_left_out);
    tcase_add_test(tests, a_tan_beta_that_the_tau_rules_out_gives_way_to_the_input);
    tcase_add_test(tests, a_pseudoscalar_along_the_goldstone_boson_is_refused);
    tcase_add_test(tests, sfermions_in_mass_order_need_their_mixing);
    tcase_add_loop_test(tests, no_extreme_entry_raises_a_floating_point_exception, 0, 8);
}
