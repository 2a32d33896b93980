/* A document keeps the user's text, and shows the edits. */
#include "../support/documents.h"
#include "../support/suite.h"

#include <stdlib.h>

static const char mixed_text[] = "# my point\n"
                                 "Block Mass   # poles\n"
                                 "# code  GeV\n"
                                 "\t25\t1.25D+02\t# h\n"
                                 "   # an indented remark\n"
                                 "\n"
                                 "BLOCK QNUMBERS 9000006\n"
                                 " 1 2\n"
                                 "DECAY -6 1.5 # \xe9\n"
                                 " 1.0 2 -5 -24\n"
                                 "XSECTION 1.3E+04 2212 2212 2 25 25\n"
                                 " 0 0 0 0 0 0 1.0E-02 program\n"
                                 "# the end\n";

static void assert_text(sd_document *document, const char *expected)
{
    char *text = text_of(document);
    ck_assert_str_eq(text, expected);
    free(text);
    sd_document_free(document);
}

START_TEST(an_unedited_document_is_written_byte_for_byte)
{
    assert_text(document_of(mixed_text), mixed_text);
}
END_TEST

START_TEST(free_text_above_the_first_block_becomes_a_comment)
{
    assert_text(document_of("Point 7\n\n# kept\nBLOCK X"), "# Point 7\n\n# kept\nBLOCK X\n");
}
END_TEST

START_TEST(sections_tell_blocks_tables_and_comments_apart)
{
    const sd_section_label expected[] = {
        {SD_SECTION_COMMENTS, "", 0}, {SD_SECTION_BLOCK, "MASS", 0},
        {SD_SECTION_COMMENTS, "", 0}, {SD_SECTION_BLOCK, "QNUMBERS", 0},
        {SD_SECTION_DECAY, "", -6},   {SD_SECTION_XSECTION, "", 0},
        {SD_SECTION_COMMENTS, "", 0}};
    sd_document *document = document_of(mixed_text);
    ck_assert_int_eq(sd_document_section_count(document), SD_COUNT(expected));
    for (int s = 0; s < SD_COUNT(expected); s++) {
        const sd_section_label label = sd_document_section(document, s);
        ck_assert_int_eq(label.kind, expected[s].kind);
        ck_assert_str_eq(label.name, expected[s].name);
        ck_assert_int_eq(label.pdg, expected[s].pdg);
    }
    sd_document_free(document);
}
END_TEST

START_TEST(an_edit_changes_its_number_and_nothing_else)
{
    sd_document *d = document_of("Block hmix q=1e3 # run\n 1  5. # mu\n 2  NaN\n# next\n");
    with_entry(with_entry(with_entry(d, "HMIX", 1, 0, -2.5), "Hmix", 2, 0, 10), "HMIX", 3, 0, 246);
    assert_text(with_scale(d, "hmix", 500.0), "Block hmix Q= 5.0000000000000000E+02  # run\n"
                                              " 1  -2.5000000000000000E+00 # mu\n"
                                              " 2   1.0000000000000000E+01\n"
                                              "         3    2.4600000000000000E+02\n"
                                              "# next\n");
}
END_TEST

START_TEST(new_entries_have_as_many_indices_as_their_block)
{
    sd_document *d = with_entry(sd_document_new(), "alpha", 0, 0, 0.5);
    with_entry(with_entry(d, "EXTPAR", 0, 0, 1.0), "YU", 3, 3, 1.0);
    assert_text(with_scale(d, "YU", 1.0), "BLOCK ALPHA\n    5.0000000000000000E-01\n"
                                          "BLOCK EXTPAR\n         0    1.0000000000000000E+00\n"
                                          "BLOCK YU Q= 1.0000000000000000E+00\n"
                                          "  3  3    1.0000000000000000E+00\n");
}
END_TEST

START_TEST(the_angle_is_one_entry_whether_or_not_the_file_gives_it_an_index)
{
    sd_document *d = document_of("BLOCK ALPHA\n 1 -0.1\n");
    ck_assert(entry_of(d, "ALPHA", 0, 0) == -0.1);
    assert_text(with_entry(d, "ALPHA", 0, 0, -0.5), "BLOCK ALPHA\n 1 -5.0000000000000000E-01\n");
}
END_TEST

START_TEST(getters_and_setters_use_the_copy_nearest_to_the_scale_of_hmix)
{
    sd_document *d = document_of("BLOCK GAUGE Q= 1e3\n 1 0.36\nBLOCK GAUGE Q= 3e4\n 1 0.38\n"
                                 "BLOCK GAUGE Q= 2e16\n 1 0.72\nBLOCK HMIX Q= 2e4\n 1 1.\n");
    double scale;
    ck_assert(sd_document_get_scale(d, "GAUGE", &scale) && scale == 3e4);
    ck_assert(entry_of(d, "GAUGE", 1, 0) == 0.38);
    ck_assert(entry_of(with_entry(d, "GAUGE", 1, 0, 0.39), "GAUGE", 1, 0) == 0.39);
    ck_assert(entry_of(with_scale(d, "HMIX", 900.0), "GAUGE", 1, 0) == 0.36);
    sd_document_free(d);
}
END_TEST

START_TEST(a_copy_is_independent_of_its_original)
{
    sd_document *original = document_of(mixed_text), *copy = sd_document_copy(original);
    with_entry(with_entry(original, "MASS", 25, 0, 1.0), "MASS", 35, 0, 2.0);
    sd_document_free(original);
    assert_text(copy, mixed_text);
}
END_TEST

START_TEST(setters_refuse_what_could_not_be_written_as_slha)
{
    sd_document *d = sd_document_new();
    sd_report reports[4] = {{0}};
    sd_document_set(d, "MASS", 25, 0, NAN, &reports[0]);
    sd_document_set(d, "MASS\nDECAY", 25, 0, 1.0, &reports[1]);
    sd_document_set(d, "", 25, 0, 1.0, &reports[2]);
    sd_document_set_scale(d, "HMIX", -1.0, &reports[3]);
    for (int k = 0; k < SD_COUNT(reports); k++)
        ck_assert_int_eq(reports[k].status, SD_ERROR_ARGUMENT);
    assert_text(d, "");
}
END_TEST

START_TEST(softsusys_switches_are_taken_only_within_their_range)
{
    sd_document *d = document_of("Block SOFTSUSY\n 24 1.0e-04\n 25 0.0e+00\n 26 7\n");
    sd_report report = {0};
    const sd_softsusy_switches s = sd_softsusy_switches_of(d, &report);
    ck_assert(s.has_min_br && s.min_br == 1e-4);
    ck_assert(s.has_three_body && !s.three_body);
    ck_assert(!s.has_partial_widths);
    ck_assert_int_eq(report.warning_count, 1);
    sd_report_release(&report);
    sd_document_free(d);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_test(tests, an_unedited_document_is_written_byte_for_byte);
    tcase_add_test(tests, free_text_above_the_first_block_becomes_a_comment);
    tcase_add_test(tests, sections_tell_blocks_tables_and_comments_apart);
    tcase_add_test(tests, an_edit_changes_its_number_and_nothing_else);
    tcase_add_test(tests, new_entries_have_as_many_indices_as_their_block);
    tcase_add_test(tests, the_angle_is_one_entry_whether_or_not_the_file_gives_it_an_index);
    tcase_add_test(tests, getters_and_setters_use_the_copy_nearest_to_the_scale_of_hmix);
    tcase_add_test(tests, a_copy_is_independent_of_its_original);
    tcase_add_test(tests, setters_refuse_what_could_not_be_written_as_slha);
    tcase_add_test(tests, softsusys_switches_are_taken_only_within_their_range);
}
