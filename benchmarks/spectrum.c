/* Time per spectrum, its split by stage, and the fast three-body integrator against the slow one.
 * Usage: spectrum [FILE...]. Without files it takes the example spectra. */
#include "../tests/support/paths.h"
#include "../tests/support/slow_three_body.h"
#include "../tests/support/three_body_channels.h"
#include "api/handles.h"
#include "model/read.h"
#include "model/unitary.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { ROUNDS = 15, MOST_FILES = 1000 };
static const char *const schemes[] = {"tree", "softsusy", "best"};

/* Each stage is the difference between two calls that differ in it alone. */
enum { READ, MODEL, FEW_BODY, MANY_BODY, COMPUTE, WRITE, STAGES };
static const char *const stage_names[STAGES] = {"parse the text", "read the model",
                                                "two-body modes", "many-body modes",
                                                "sd_compute_all", "write SLHA"};

static double now(void)
{
    struct timespec t;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &t);
    return 1e6 * (double)t.tv_sec + 1e-3 * (double)t.tv_nsec;
}

static void require(sd_status status)
{
    if (status != SD_OK) {
        fprintf(stderr, "spectrum: %s\n", sd_last_error());
        exit(EXIT_FAILURE);
    }
}

/* Keeps the shortest time since `*start`, and starts the clock again. */
static void lap(double *start, double *best)
{
    *best = fmin(*best, now() - *start);
    *start = now();
}

static void time_round(const char *text, sd_options *options, double times[STAGES])
{
    sd_spectrum *spectrum = NULL;
    sd_table *table = NULL, *without_many_body = NULL;
    char *output = NULL;
    require(sd_options_set(options, "three-body", "false"));
    double start = now();
    require(sd_spectrum_read_text(text, &spectrum));
    lap(&start, &times[READ]);
    sd_model model;
    sd_report report = {0};
    require(sd_model_read(spectrum->document, &model, &report));
    lap(&start, &times[MODEL]);
    require(sd_compute_all(spectrum, options, &without_many_body));
    lap(&start, &times[FEW_BODY]);
    require(sd_options_set(options, "three-body", "true"));
    require(sd_compute_all(spectrum, options, &table));
    lap(&start, &times[COMPUTE]);
    require(sd_table_to_text(table, spectrum, options, &output));
    lap(&start, &times[WRITE]);
    sd_report_release(&report);
    sd_text_free(output);
    sd_table_free(table);
    sd_table_free(without_many_body);
    sd_spectrum_free(spectrum);
}

static int ascending(const void *a, const void *b)
{
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

/* times[stage][file], in microseconds */
static void time_scheme(const char *scheme, char *const *texts, int count,
                        double times[STAGES][MOST_FILES])
{
    sd_options *options = sd_options_new();
    require(sd_options_set(options, "scheme", scheme));
    for (int file = 0; file < count; file++) {
        double best[STAGES];
        for (int stage = 0; stage < STAGES; stage++)
            best[stage] = INFINITY;
        for (int round = 0; round < ROUNDS; round++)
            time_round(texts[file], options, best);
        best[MANY_BODY] = best[COMPUTE] - best[FEW_BODY];
        best[FEW_BODY] -= best[MODEL];
        for (int stage = 0; stage < STAGES; stage++)
            times[stage][file] = best[stage];
    }
    sd_options_free(options);
}

static void report_scheme(const char *scheme, char *const *texts, char *const *paths, int count)
{
    static double times[STAGES][MOST_FILES];
    time_scheme(scheme, texts, count, times);
    int slowest = 0;
    for (int file = 0; file < count; file++)
        slowest = times[COMPUTE][file] > times[COMPUTE][slowest] ? file : slowest;
    for (int stage = 0; stage < STAGES; stage++)
        qsort(times[stage], (size_t)count, sizeof **times, ascending);

    printf("\n%-18s %10s %8s %10s\n", scheme, "median/us", "share", "slowest/us");
    for (int stage = 0; stage < STAGES; stage++)
        printf("  %-16s %10.0f %8.2f %10.0f\n", stage_names[stage], times[stage][count / 2],
               times[stage][count / 2] / times[COMPUTE][count / 2], times[stage][count - 1]);
    printf("  slowest: %s\n", paths[slowest]);
}

enum { FAST, BASELINE, SLOW, INTEGRATORS };

typedef struct {
    int seen, stride, timed;
    double time[INTEGRATORS], worst;
} contest;

static void race(const sd_three_body *decay, void *data)
{
    static double (*const integrators[INTEGRATORS])(const sd_three_body *) = {
        sd_three_body_width, sd_three_body_width_baseline, slow_three_body_width};
    contest *c = data;
    if (c->seen++ % c->stride != 0)
        return;
    double width[INTEGRATORS];
    for (int i = 0; i < INTEGRATORS; i++) {
        const int calls = i == SLOW ? 1 : 50;
        const double start = now();
        for (int call = 0; call < calls; call++)
            width[i] = integrators[i](decay);
        c->time[i] += (now() - start) / calls;
    }
    if (width[SLOW] > 0)
        c->worst = fmax(c->worst, fabs(width[FAST] / width[SLOW] - 1));
    c->timed++;
}

static void report_integrators(char *const *texts, int count)
{
    contest c = {.stride = 2 * count + 1};
    for (int file = 0; file < count; file++) {
        sd_spectrum *spectrum = NULL;
        sd_model model;
        sd_report report = {0};
        require(sd_spectrum_read_text(texts[file], &spectrum));
        require(sd_model_read(spectrum->document, &model, &report));
        sd_restore_unitarity(&model);
        visit_three_body_channels(&model, false, race, &c);
        sd_report_release(&report);
        sd_spectrum_free(spectrum);
    }
    printf("\n%d three-body channels: %.2f us each, %.2f times as fast as without AVX2,\n"
           "%.0f times as fast as the slow integrator, and at most %.1e from it\n",
           c.timed, c.time[FAST] / c.timed, c.time[BASELINE] / c.time[FAST],
           c.time[SLOW] / c.time[FAST], c.worst);
}

int main(int argc, char **argv)
{
    static char *examples[] = {EXAMPLE_SPECTRA "/cmssm.slha", EXAMPLE_SPECTRA "/nmssm.slha",
                               EXAMPLE_SPECTRA "/gmsb.slha", EXAMPLE_SPECTRA "/heavy-squarks.slha"};
    static char *texts[MOST_FILES];
    char *const *paths = argc > 1 ? argv + 1 : examples;
    const int count = argc > MOST_FILES ? MOST_FILES : argc > 1 ? argc - 1 : SD_COUNT(examples);
    for (int file = 0; file < count; file++) {
        sd_spectrum *spectrum = NULL;
        require(sd_spectrum_read_file(paths[file], &spectrum));
        require(sd_spectrum_to_text(spectrum, &texts[file]));
        sd_spectrum_free(spectrum);
    }
    for (int i = 0; i < SD_COUNT(schemes); i++)
        report_scheme(schemes[i], texts, paths, count);
    report_integrators(texts, count);
    for (int file = 0; file < count; file++)
        sd_text_free(texts[file]);
    return EXIT_SUCCESS;
}
