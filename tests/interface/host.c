/* The state of the program that calls us neither matters nor changes. */
#define _GNU_SOURCE /* feenableexcept */

#include "handles.h"

#include <fenv.h>
#include <gsl/gsl_errno.h>
#include <locale.h>
#include <stdlib.h>

/* Goes through reading, options, computing and every format; returns the JSON. */
static char *run_through(const char *name)
{
    sd_spectrum *spectrum = example(name);
    sd_options *options = option("min-br", "1.5e-7");
    sd_table *table;
    char *text = NULL;
    double lifetime;
    assert_ok(sd_spectrum_set(spectrum, "SOFTSUSY", 24, 0, -2.5)); /* a warning with a number */
    ck_assert_int_ne(sd_spectrum_set(spectrum, "MASS", 25, 0, NAN), SD_OK);
    assert_ok(sd_spectrum_check(spectrum, options, &text));
    assert_ok(sd_compute_all(spectrum, options, &table));
    assert_ok(sd_table_lifetime(table, LIGHTEST_NEUTRALINO, &lifetime));
    assert_ok(sd_table_ctau(table, LIGHTEST_NEUTRALINO, &lifetime));
    for (int i = 0; i < 3; i++) {
        sd_text_free(text);
        assert_ok(sd_options_set(options, "format", (const char *[]){"slha", "text", "json"}[i]));
        assert_ok(sd_table_to_text(table, spectrum, options, &text));
    }
    sd_table_free(table);
    sd_options_free(options);
    sd_spectrum_free(spectrum);
    return text;
}

/* Frees `expected`. */
static void assert_run_gives(const char *name, char *expected)
{
    char *text = run_through(name);
    ck_assert(strcmp(text, expected) == 0);
    sd_text_free(text);
    sd_text_free(expected);
}

START_TEST(host_may_trap_exceptions_and_round_upwards)
{
    const int traps = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
    char *expected = run_through(example_names[_i]);
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(traps);
    const int enabled = fegetexcept(); /* Some ARM processors have no traps. */
    fesetround(FE_UPWARD);
    assert_run_gives(example_names[_i], expected);
    ck_assert_int_eq(fegetexcept(), enabled);
    ck_assert_int_eq(fegetround(), FE_UPWARD);
    ck_assert_int_eq(fetestexcept(traps | FE_UNDERFLOW), 0);
    fesetenv(FE_DFL_ENV);
}
END_TEST

static void run_in_shell(const char *format, const char *folder)
{
    char command[256];
    snprintf(command, sizeof command, format, folder);
    ck_assert_msg(system(command) == 0, "%s failed", command);
}

START_TEST(host_may_write_decimal_commas)
{
    char *expected = run_through("cmssm");
    char folder[] = "/tmp/susydecay-XXXXXX", number[8];
    ck_assert_ptr_nonnull(mkdtemp(folder));
    run_in_shell("localedef -i de_DE -f ISO-8859-1 %s/comma", folder);
    setenv("LOCPATH", folder, 1);
    ck_assert_ptr_nonnull(setlocale(LC_ALL, "comma"));
    run_in_shell("rm -r %s", folder);

    assert_run_gives("cmssm", expected);
    snprintf(number, sizeof number, "%.1f", 1.5);
    ck_assert_str_eq(number, "1,5");
    setlocale(LC_ALL, "C");
}
END_TEST

static void fail_on_gsl_error(const char *reason, const char *file, int line, int code)
{
    ck_abort_msg("%s:%d: GSL's error %d reached the host: %s", file, line, code, reason);
}

START_TEST(hosts_gsl_handler_stays_and_is_not_called)
{
    gsl_set_error_handler(fail_on_gsl_error);
    sd_text_free(run_through(example_names[_i]));
    ck_assert(gsl_set_error_handler(NULL) == fail_on_gsl_error);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, host_may_trap_exceptions_and_round_upwards, 0, EXAMPLES);
    tcase_add_test(tests, host_may_write_decimal_commas);
    tcase_add_loop_test(tests, hosts_gsl_handler_stays_and_is_not_called, 0, EXAMPLES);
}
