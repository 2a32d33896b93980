/* Threads that share spectra, options and tables. Also run under ThreadSanitizer. */
#include "handles.h"

#include <pthread.h>

enum { THREADS = 8, ROUNDS = EXAMPLES };

typedef struct {
    int number, faults;
    const sd_options *options;
    sd_spectrum *const *spectra;
    sd_table *tables[ROUNDS];
    char *texts[ROUNDS];
} worker;

static int example_of(const worker *w, int round)
{
    return (w->number + round) % EXAMPLES;
}

static void *work(void *argument)
{
    worker *w = argument;
    char name[32];
    snprintf(name, sizeof name, "thread-%d", w->number);
    for (int round = 0, pdg; round < ROUNDS; round++) {
        const sd_spectrum *spectrum = w->spectra[example_of(w, round)];
        sd_particle_code(NULL, name, &pdg);
        w->faults += sd_compute_all(spectrum, w->options, &w->tables[round]) != SD_OK;
        w->faults +=
            sd_table_to_text(w->tables[round], spectrum, w->options, &w->texts[round]) != SD_OK;
        w->faults += strstr(sd_last_error(), name) == NULL;
    }
    return NULL;
}

static void assert_serial_results(worker *w)
{
    ck_assert_int_eq(w->faults, 0);
    for (int round = 0; round < ROUNDS; round++) {
        const sd_spectrum *spectrum = w->spectra[example_of(w, round)];
        sd_table *table;
        char *text;
        assert_ok(sd_compute_all(spectrum, w->options, &table));
        assert_ok(sd_table_to_text(table, spectrum, w->options, &text));
        ck_assert(are_identical(table, w->tables[round]) && strcmp(text, w->texts[round]) == 0);
        sd_table_free(table);
        sd_table_free(w->tables[round]);
        sd_text_free(text);
        sd_text_free(w->texts[round]);
    }
}

/* The threads come first, so that a race on anything set up lazily would show. */
START_TEST(threads_get_the_serial_results_and_their_own_errors)
{
    sd_options *options = option("scheme", (const char *[]){"best", "softsusy", "tree"}[_i]);
    sd_spectrum *spectra[EXAMPLES];
    for (int i = 0; i < EXAMPLES; i++)
        spectra[i] = example(example_names[i]);
    worker workers[THREADS];
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        workers[i] = (worker){.number = i, .options = options, .spectra = spectra};
        ck_assert_int_eq(pthread_create(&threads[i], NULL, work, &workers[i]), 0);
    }
    for (int i = 0; i < THREADS; i++)
        ck_assert_int_eq(pthread_join(threads[i], NULL), 0);
    for (int i = 0; i < THREADS; i++)
        assert_serial_results(&workers[i]);
    for (int i = 0; i < EXAMPLES; i++)
        sd_spectrum_free(spectra[i]);
    sd_options_free(options);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, threads_get_the_serial_results_and_their_own_errors, 0, 3);
}
