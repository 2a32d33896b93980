/* The time of one parent with four-body modes, as the best of three, and the error of each listed
 * channel against much finer rules, on seeded spectra in `best`.
 * Usage: four_body [SPECTRA [time]]. With `time` there are no finer rules. */
#include "many_body/four_body/four_body.h"
#include "../tests/four_body/compressed_model.h"
#include "decays/decays.h"
#include "table/table.h"

#include <gsl/gsl_sort.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { STOP = SD_SUP + 2, MOST_SPECTRA = 5000, MOST_CHANNELS = 50000 };

static bool judging;
static double errors[MOST_CHANNELS], worst_bound;
static int channels, misses_with_warning;

/* NOLINTBEGIN(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp): the linker's names */
sd_four_body_result __real_sd_four_body_width(const sd_four_body *decay, double cut,
                                              sd_four_body_workspace *workspace);

sd_four_body_result __wrap_sd_four_body_width(const sd_four_body *decay, double cut,
                                              sd_four_body_workspace *workspace)
{
    const sd_four_body_result result = __real_sd_four_body_width(decay, cut, workspace);
    if (judging && result.width > cut && channels < MOST_CHANNELS) {
        errors[channels++] =
            fabs(result.width / sd_four_body_width_converged(decay, workspace) - 1);
        misses_with_warning += errors[channels - 1] > 0.01 && result.error > 0.01 * result.width;
        worst_bound = fmax(worst_bound, result.width / sd_four_body_bound(decay));
    }
    return result;
}
/* NOLINTEND(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp) */

static sd_model lone_stop(int seed)
{
    sd_model model = compressed_model(seed, WITH_PHASES);
    const double lightest = model.mass[SD_NEUTRALINO];
    for (sd_particle p = SD_SDOWN; p < SD_GRAVITINO; p++)
        if (model.present[p] && p != STOP && p != SD_NEUTRALINO)
            model.mass[p] = lightest + 130 + 7 * (model.mass[p] - lightest);
    return model;
}

static sd_model lone_neutralino(int seed)
{
    sd_model model = lone_stop(seed);
    const double lightest = model.mass[SD_NEUTRALINO];
    model.mass[SD_NEUTRALINO] = model.mass[STOP];
    model.mass[STOP] = lightest;
    return model;
}

static sd_model fully_mixed(int seed)
{
    return compressed_model(seed, ALL_FEATURES);
}

static const struct {
    const char *name;
    sd_model (*model)(int seed);
    sd_particle parent;
} ensembles[] = {
    {"stop above a neutralino", lone_stop, STOP},
    {"neutralino above a stop", lone_neutralino, SD_NEUTRALINO},
    {"stop, all within 130 GeV", compressed_without_ckm, STOP},
    {"the same with a CKM matrix", compressed_with_ckm, STOP},
    {"the same with 6x6 mixing", fully_mixed, STOP},
    {"gluino, all within 130 GeV", compressed_without_ckm, SD_GLUINO},
};

static double milliseconds_for(const sd_model *model, sd_particle parent)
{
    sd_settings settings = {
        .scheme = sd_scheme_named("best"), .min_br = 1e-6, .three_body = true, .qcd = true};
    for (sd_particle p = 0; p < SD_PARTICLES; p++)
        settings.skipped[p] = p != parent;
    sd_report report = {0};
    sd_table *table = sd_table_new();
    const clock_t start = clock();
    if (!table || sd_decays_compute(model, &settings, table, &report) != SD_OK) {
        fprintf(stderr, "four_body: %s\n", report.error);
        exit(EXIT_FAILURE);
    }
    const double time = 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC;
    sd_table_free(table);
    sd_report_release(&report);
    return time;
}

static void print_spread(const char *format, double *values, int count)
{
    gsl_sort(values, 1, (size_t)count);
    if (count > 0)
        printf(format, values[count / 2], values[count * 9 / 10], values[count - 1]);
}

int main(int argc, char **argv)
{
    const int spectra = argc > 1 ? (int)strtol(argv[1], NULL, 10) : 30;
    if (spectra < 1 || spectra > MOST_SPECTRA) {
        fprintf(stderr, "usage: four_body [SPECTRA [time]], with 1 to %d spectra\n", MOST_SPECTRA);
        return 2;
    }
    puts("Each figure is the median, the 90th percentile and the largest.");
    for (int e = 0; e < SD_COUNT(ensembles); e++) {
        double times[MOST_SPECTRA];
        int slow = 0;
        channels = 0;
        for (int seed = 0; seed < spectra; seed++) {
            const sd_model model = ensembles[e].model(seed);
            judging = false;
            times[seed] = INFINITY;
            for (int round = 0; round < 3; round++)
                times[seed] = fmin(times[seed], milliseconds_for(&model, ensembles[e].parent));
            slow += times[seed] > 20;
            judging = argc < 3;
            if (judging)
                milliseconds_for(&model, ensembles[e].parent);
        }
        int misses = 0;
        for (int i = 0; i < channels; i++)
            misses += errors[i] > 0.01;
        printf("%-28s", ensembles[e].name);
        print_spread("%5.1f %5.1f %5.1f ms,", times, spectra);
        printf(" %d above 20;", slow);
        print_spread(" errors %.4f %.4f %.4f;", errors, channels);
        printf(" %d of %d channels beyond 1%%\n", misses, channels);
        fflush(stdout);
    }
    if (judging)
        printf("%d of those beyond 1%% have a warning. No width is above %.3f of its bound.\n",
               misses_with_warning, worst_bound);
    return 0;
}
