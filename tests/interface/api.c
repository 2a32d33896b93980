/* The public interface, as a C program uses it. */
#include "handles.h"

#include <limits.h>

static int parent_count(const sd_table *table)
{
    int count;
    assert_ok(sd_table_parent_count(table, &count));
    return count;
}

static double entry(const sd_spectrum *spectrum, const char *block, int i, int j)
{
    double value;
    assert_ok(sd_spectrum_get(spectrum, block, i, j, &value));
    return value;
}

START_TEST(one_parent_alone_has_its_width_in_the_full_table)
{
    sd_spectrum *spectrum = example(example_names[_i]);
    sd_table *all = computed(example(example_names[_i]), NULL), *one;
    for (int i = 0, pdg; i < parent_count(all); i++) {
        assert_ok(sd_table_parent(all, i, &pdg));
        assert_ok(sd_compute_parent(spectrum, NULL, pdg, &one));
        ck_assert_int_eq(parent_count(one), 1);
        ck_assert_double_eq(width_of(one, pdg), width_of(all, pdg));
        sd_table_free(one);
    }
    sd_table_free(all);
    sd_spectrum_free(spectrum);
}
END_TEST

START_TEST(particle_without_a_table_is_not_found)
{
    sd_spectrum *spectrum = example("cmssm");
    const int codes[] = {0, 6, 23, 45, 1000045, 77, INT_MIN};
    for (size_t i = 0; i < sizeof codes / sizeof *codes; i++) {
        sd_table *table;
        assert_fails(sd_compute_parent(spectrum, NULL, codes[i], &table), SD_ERROR_NOT_FOUND,
                     "no table");
        ck_assert_ptr_null(table);
    }
    sd_spectrum_free(spectrum);
}
END_TEST

START_TEST(matrix_goes_in_by_rows_and_a_real_one_clears_the_imaginary_part)
{
    sd_spectrum *spectrum = sd_spectrum_new();
    const double real[] = {11, 12, 13, 21, 22, 23}, imaginary[] = {0, 0, 5, 0, 0, 0};
    assert_ok(sd_spectrum_set_matrix(spectrum, "NMAMIX", 2, 3, real, imaginary));
    ck_assert(entry(spectrum, "nmamix", 2, 1) == 21 && entry(spectrum, "IMNMAMIX", 1, 3) == 5);
    assert_ok(sd_spectrum_set_matrix(spectrum, "NMAMIX", 2, 3, real, NULL));
    ck_assert(entry(spectrum, "IMNMAMIX", 1, 3) == 0);
    sd_spectrum_free(spectrum);
}
END_TEST

START_TEST(bad_value_leaves_a_block_as_it_was)
{
    sd_spectrum *spectrum = example("cmssm");
    const double mass = entry(spectrum, "MASS", 25, 0), mixing = entry(spectrum, "UMIX", 1, 1);
    assert_fails(sd_spectrum_set_entries(spectrum, "MASS", 2, (int[]){25, 35}, (double[]){1, NAN}),
                 SD_ERROR_ARGUMENT, "MASS");
    assert_fails(sd_spectrum_set_matrix(spectrum, "UMIX", 1, 1, &mass, (double[]){INFINITY}),
                 SD_ERROR_ARGUMENT, "IMUMIX");
    ck_assert(entry(spectrum, "MASS", 25, 0) == mass && entry(spectrum, "UMIX", 1, 1) == mixing);
    sd_spectrum_free(spectrum);
}
END_TEST

START_TEST(edited_copy_survives_text_bit_for_bit_and_leaves_the_original)
{
    sd_spectrum *original = example("cmssm"), *copy, *reread;
    char *text;
    assert_ok(sd_spectrum_copy(original, &copy));
    assert_ok(sd_spectrum_set(copy, "MASS", GLUINO, 0, 4000.0 / 3));
    assert_ok(sd_spectrum_to_text(copy, &text));
    assert_ok(sd_spectrum_read_text(text, &reread));
    sd_table *tables[] = {computed(original, NULL), computed(copy, NULL), computed(reread, NULL)};
    ck_assert(width_of(tables[1], GLUINO) > 2 * width_of(tables[0], GLUINO));
    ck_assert(are_identical(tables[1], tables[2]));
    for (int i = 0; i < 3; i++)
        sd_table_free(tables[i]);
    sd_text_free(text);
}
END_TEST

START_TEST(option_has_several_spellings)
{
    const char *const spellings[][2] = {{"no-qcd", "true"}, {"no_qcd", "1"}, {"qcd", "Off"}};
    sd_table *with = computed(example("cmssm"), NULL);
    sd_table *without = computed(example("cmssm"), option("qcd", "false"));
    sd_table *spelled = computed(example("cmssm"), option(spellings[_i][0], spellings[_i][1]));
    ck_assert(are_identical(spelled, without) && !are_identical(spelled, with));
    sd_table_free(with);
    sd_table_free(without);
    sd_table_free(spelled);
}
END_TEST

static const char *const bad_options[][3] = {
    {"sheme", "tree", "no option \"sheme\""},
    {"scheme", "loop", "best, softsusy or tree"},
    {"min-br", "", "from 0 to 1"},
    {"min-br", "2", "from 0 to 1"},
    {"min-br", "nan", "from 0 to 1"},
    {"min-br", "0,5", "from 0 to 1"},
    {"qcd", "maybe", "true or false"},
    {"format", "xml", "slha, json or text"},
    {"particles", "25,gluino", "\"gluino\""},
    {"particles", "23", "\"23\""},
    {"particles", "4295967317", "\"4295967317\""},
    {"keep", "a_name_that_is_longer_than_any_other", "is not a sparticle"},
};

START_TEST(bad_option_is_named_and_changes_nothing)
{
    sd_options *options = option("particles", "~g");
    assert_fails(sd_options_set(options, bad_options[_i][0], bad_options[_i][1]), SD_ERROR_ARGUMENT,
                 bad_options[_i][2]);
    sd_table *table = computed(example("cmssm"), options);
    sd_table *expected = computed(example("cmssm"), option("particles", "1000021"));
    ck_assert(are_identical(table, expected));
    sd_table_free(table);
    sd_table_free(expected);
}
END_TEST

START_TEST(packed_table_comes_back_whole_and_a_damaged_one_is_refused)
{
    sd_spectrum *spectrum = example("nmssm");
    assert_ok(sd_spectrum_set(spectrum, "SOFTSUSY", 24, 0, -1)); /* gives a warning */
    sd_table *table = computed(spectrum, NULL), *copy;
    char *bytes;
    const char *text;
    size_t size;
    assert_ok(sd_table_pack(table, &bytes, &size));
    assert_ok(sd_table_unpack(bytes, size, &copy));
    ck_assert(are_identical(table, copy) && width_of(copy, 45) == width_of(table, 45));
    assert_ok(sd_table_warning(copy, 0, &text));
    assert_ok(sd_particle_name(copy, 25, &text));
    ck_assert_str_eq(text, "H1");
    sd_table_free(copy);
    for (size_t place = 0; place < size; place += 97) {
        assert_fails(sd_table_unpack(bytes, place, &copy), SD_ERROR_SYNTAX, "damaged");
        bytes[place] ^= 1;
        assert_fails(sd_table_unpack(bytes, size, &copy), SD_ERROR_SYNTAX, "damaged");
        bytes[place] ^= 1;
    }
    sd_text_free(bytes);
    sd_table_free(table);
}
END_TEST

#define assert_argument_error(call) ck_assert_int_eq((call), SD_ERROR_ARGUMENT)

START_TEST(null_in_a_call_on_spectra_or_options_gives_a_status)
{
    sd_spectrum *spectrum = sd_spectrum_new(), *out = spectrum;
    sd_options *options = sd_options_new();
    char *text;
    double x = 0;
    assert_fails(sd_spectrum_read_file(NULL, &out), SD_ERROR_ARGUMENT, "sd_spectrum_read_file");
    ck_assert_ptr_null(out);
    assert_argument_error(sd_spectrum_read_file("-", NULL));
    assert_argument_error(sd_spectrum_read_text(NULL, &out));
    assert_argument_error(sd_spectrum_read_bytes(NULL, 1, &out));
    assert_argument_error(sd_spectrum_copy(NULL, &out));
    assert_argument_error(sd_spectrum_get(spectrum, NULL, 0, 0, &x));
    assert_argument_error(sd_spectrum_get(spectrum, "MASS", 0, 0, NULL));
    assert_argument_error(sd_spectrum_set(NULL, "MASS", 25, 0, 1));
    assert_argument_error(sd_spectrum_set_entries(spectrum, "MASS", 1, NULL, &x));
    assert_argument_error(sd_spectrum_set_matrix(spectrum, "NMIX", 1, 1, NULL, NULL));
    assert_argument_error(sd_spectrum_get_scale(NULL, "HMIX", &x));
    assert_argument_error(sd_spectrum_set_scale(spectrum, NULL, 1));
    assert_argument_error(sd_spectrum_to_text(NULL, &text));
    assert_argument_error(sd_spectrum_check(NULL, NULL, &text));
    assert_argument_error(sd_options_set(NULL, "qcd", "true"));
    assert_argument_error(sd_options_set(options, "qcd", NULL));
    assert_argument_error(sd_compute_all(spectrum, NULL, NULL));
    assert_argument_error(sd_compute_parent(spectrum, NULL, 25, NULL));
    sd_spectrum_free(spectrum);
    sd_options_free(options);
}
END_TEST

START_TEST(null_in_a_call_on_tables_gives_a_status)
{
    sd_table *table;
    const char *name;
    char *text;
    size_t size;
    double x;
    int n;
    assert_argument_error(sd_compute_all(NULL, NULL, &table));
    assert_argument_error(sd_table_parent_count(NULL, &n));
    assert_argument_error(sd_table_parent(NULL, 0, &n));
    assert_argument_error(sd_table_mass(NULL, 25, &x));
    assert_argument_error(sd_table_width(NULL, 25, &x));
    assert_argument_error(sd_table_lifetime(NULL, 25, &x));
    assert_argument_error(sd_table_ctau(NULL, 25, &x));
    assert_argument_error(sd_table_channel_count(NULL, 25, &n));
    assert_argument_error(sd_table_channels(NULL, 25, 0, 0, NULL, NULL, NULL));
    assert_argument_error(sd_table_partial_width(NULL, 25, 2, (int[]){5, -5}, &x));
    assert_argument_error(sd_table_branching_ratio(NULL, 25, 2, (int[]){5, -5}, &x));
    assert_argument_error(sd_table_warning_count(NULL, &n));
    assert_argument_error(sd_table_warning(NULL, 0, &name));
    assert_argument_error(sd_table_scheme(NULL, &name));
    assert_argument_error(sd_particle_name(NULL, 25, NULL));
    assert_argument_error(sd_particle_code(NULL, NULL, &n));
    assert_argument_error(sd_table_to_text(NULL, NULL, NULL, &text));
    assert_argument_error(sd_table_write_file(NULL, NULL, NULL, "unused"));
    assert_argument_error(sd_table_pack(NULL, &text, &size));
    assert_argument_error(sd_table_unpack(NULL, 0, &table));
    sd_table_free(NULL);
    sd_spectrum_free(NULL);
    sd_options_free(NULL);
    sd_text_free(NULL);
}
END_TEST

START_TEST(number_out_of_range_gives_a_status)
{
    sd_spectrum *spectrum = sd_spectrum_new();
    sd_table *table = computed(example("cmssm"), NULL);
    const char *text;
    double x = 0;
    int n = 0;
    assert_argument_error(sd_spectrum_set_entries(spectrum, "MASS", -1, &n, &x));
    assert_argument_error(sd_spectrum_set_matrix(spectrum, "NMIX", INT_MAX, 2, &x, NULL));
    assert_argument_error(sd_table_parent(table, -1, &n));
    assert_argument_error(sd_table_parent(table, parent_count(table), &n));
    assert_argument_error(sd_table_channels(table, 25, 1, INT_MAX, NULL, &x, NULL));
    assert_argument_error(sd_table_channels(table, 25, -1, 1, NULL, &x, NULL));
    assert_argument_error(sd_table_partial_width(table, 25, 7, &n, &x));
    assert_argument_error(sd_table_warning(table, INT_MAX, &text));
    assert_fails(sd_table_width(table, INT_MIN, &x), SD_ERROR_NOT_FOUND, "not a parent");
    assert_fails(sd_table_partial_width(table, -37, 2, (int[]){INT_MIN, 5}, &x), SD_ERROR_NOT_FOUND,
                 "no particle");
    sd_table_free(table);
    sd_spectrum_free(spectrum);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, one_parent_alone_has_its_width_in_the_full_table, 0, EXAMPLES);
    tcase_add_test(tests, particle_without_a_table_is_not_found);
    tcase_add_test(tests, matrix_goes_in_by_rows_and_a_real_one_clears_the_imaginary_part);
    tcase_add_test(tests, bad_value_leaves_a_block_as_it_was);
    tcase_add_test(tests, edited_copy_survives_text_bit_for_bit_and_leaves_the_original);
    tcase_add_loop_test(tests, option_has_several_spellings, 0, 3);
    tcase_add_loop_test(tests, bad_option_is_named_and_changes_nothing, 0,
                        sizeof bad_options / sizeof *bad_options);
    tcase_add_test(tests, packed_table_comes_back_whole_and_a_damaged_one_is_refused);
    tcase_add_test(tests, null_in_a_call_on_spectra_or_options_gives_a_status);
    tcase_add_test(tests, null_in_a_call_on_tables_gives_a_status);
    tcase_add_test(tests, number_out_of_range_gives_a_status);
}
