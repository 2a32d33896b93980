/* Many spectra in one call. */
#include "../interface/handles.h"

enum { COUNT = 3 * EXAMPLES };

START_TEST(batch_gives_the_tables_of_single_calls_bit_for_bit)
{
    const int threads = (int[]){0, 1, 3, 100}[_i];
    sd_spectrum *spectra[COUNT];
    sd_table *tables[COUNT];
    sd_options *options = option("scheme", "softsusy");
    for (int i = 0; i < COUNT; i++)
        spectra[i] = example(example_names[i % EXAMPLES]);
    assert_ok(sd_compute_batch(COUNT, (const sd_spectrum **)spectra, options, threads, tables, NULL,
                               NULL));
    for (int i = 0; i < COUNT; i++) {
        sd_table *single = computed(spectra[i], option("scheme", "softsusy"));
        ck_assert(are_identical(tables[i], single));
        sd_table_free(single);
        sd_table_free(tables[i]);
    }
    sd_options_free(options);
}
END_TEST

START_TEST(bad_spectra_are_reported_and_the_rest_go_on)
{
    sd_spectrum *good = example("cmssm"), *empty = sd_spectrum_new();
    const sd_spectrum *spectra[] = {good, empty, NULL, good};
    const sd_status expected[] = {SD_OK, SD_ERROR_SPECTRUM, SD_ERROR_ARGUMENT, SD_OK};
    sd_table *tables[4];
    sd_status statuses[4];
    char *errors[4];
    assert_fails(sd_compute_batch(4, spectra, NULL, 3, tables, statuses, errors), SD_ERROR_SPECTRUM,
                 "spectrum 1: block MASS");
    ck_assert_ptr_nonnull(strstr(errors[2], "NULL"));
    for (int i = 0; i < 4; i++) {
        ck_assert_int_eq(statuses[i], expected[i]);
        ck_assert((tables[i] != NULL) == (expected[i] == SD_OK) && !tables[i] != !errors[i]);
        sd_table_free(tables[i]);
        sd_text_free(errors[i]);
    }
    sd_spectrum_free(good);
    sd_spectrum_free(empty);
}
END_TEST

START_TEST(wrong_arguments_give_a_status_and_no_table)
{
    const sd_spectrum *spectra[] = {NULL};
    sd_table *tables[] = {(sd_table *)spectra};
    assert_ok(sd_compute_batch(0, NULL, NULL, 0, NULL, NULL, NULL));
    assert_fails(sd_compute_batch(1, spectra, NULL, -1, tables, NULL, NULL), SD_ERROR_ARGUMENT,
                 "-1 threads");
    ck_assert_ptr_null(tables[0]);
    assert_fails(sd_compute_batch(1, NULL, NULL, 0, tables, NULL, NULL), SD_ERROR_ARGUMENT, "NULL");
    sd_spectrum *spectrum;
    assert_fails(sd_spectrum_from_weak_scale(NULL, &spectrum), SD_ERROR_ARGUMENT, "NULL");
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, batch_gives_the_tables_of_single_calls_bit_for_bit, 0, 4);
    tcase_add_test(tests, bad_spectra_are_reported_and_the_rest_go_on);
    tcase_add_test(tests, wrong_arguments_give_a_status_and_no_table);
}
