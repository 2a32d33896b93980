/* Spectra for the tests, and their decay tables. */
#ifndef TESTS_TABLES_H
#define TESTS_TABLES_H

#include "decays/decays.h"
#include "table/table.h"

#include "documents.h"
#include "random_model.h"
#include "suite.h"

#include <stdio.h>

enum { CHI_1 = 1000022, CHI_2 = 1000023, CHARGINO = 1000024, GRAVITINO = 1000039 };

static const double planck = 2.435e18;

/* The table of one parent, with the warnings counted. */
typedef struct {
    sd_table *table;
    const sd_decay *decay;
    int warnings;
} decays;

static inline decays decays_with(const sd_model *model, sd_settings settings, sd_particle parent)
{
    for (sd_particle p = 0; p < SD_PARTICLES; p++)
        settings.skipped[p] = p != parent;
    sd_report report = {0};
    sd_table *table = sd_table_new();
    ck_assert_msg(sd_decays_compute(model, &settings, table, &report) == SD_OK, "%s", report.error);
    const decays d = {table, sd_table_find(table, sd_particles[parent].pdg), report.warning_count};
    sd_report_release(&report);
    ck_assert_ptr_nonnull(d.decay);
    return d;
}

static inline sd_settings every_mode(const char *scheme)
{
    return (sd_settings){.scheme = sd_scheme_named(scheme), .three_body = true, .qcd = true};
}

static inline decays decays_of(const sd_model *model, const char *scheme, sd_particle parent)
{
    return decays_with(model, every_mode(scheme), parent);
}

static inline double width_of_codes(decays d, const int *codes, int count)
{
    const int i = sd_table_find_channel(d.table, d.decay, codes, count);
    return i < 0 ? 0.0 : d.table->channels[i].width;
}

/* The partial width to these PDG codes; 0 if they are not listed. */
#define width_to(d, ...)                                                                           \
    width_of_codes(d, (const int[]){__VA_ARGS__}, SD_COUNT(((const int[]){__VA_ARGS__})))

static inline double total_width(const sd_model *model, const char *scheme, sd_particle parent)
{
    const decays d = decays_of(model, scheme, parent);
    const double width = d.decay->width;
    sd_table_free(d.table);
    return width;
}

static inline sd_model stored_model(const char *name)
{
    return read_without_warning(example_document(name));
}

/* Other programs give the W the running g of the file. This is the G_F that does so in `best`. */
static inline sd_model with_running_weak_coupling(sd_model model)
{
    model.sm.g_fermi = sd_sq(model.parameters.g / model.mass[SD_W]) / (4 * SD_SQRT2);
    return model;
}

/* The Standard Model with the measured light masses, and unmixed sparticles that are all absent:
 * the neutralinos are bino, wino and two higgsinos, the charginos wino and higgsino. */
static inline sd_model bare_model(void)
{
    sd_model model = random_model(1, WITH_FLAVOUR);
    sd_parameters *p = &model.parameters;
    model.mixing = (sd_mixing){.gluino = 1.0, .u = {{1, 0}, {0, 1}}, .v = {{1, 0}, {0, 1}}};
    for (int i = 0; i < SD_GENERATIONS; i++) {
        model.mixing.sneutrino[i][i] = 1.0;
        for (int j = 0; j < SD_GENERATIONS; j++)
            p->ckm[i][j] = i == j;
    }
    for (sd_matter_type type = 0; type < SD_TYPES; type++)
        for (int i = 0; i < SD_SFERMIONS; i++)
            model.mixing.sfermion[type][i][i] = 1.0;
    double complex(*n)[SD_NEUTRALINOS] = model.mixing.neutralino;
    n[0][SD_BINO] = n[1][SD_WINO] = 1.0;
    n[2][SD_HIGGSINO_D] = 1 / SD_SQRT2;
    n[2][SD_HIGGSINO_U] = -1 / SD_SQRT2;
    n[3][SD_HIGGSINO_D] = n[3][SD_HIGGSINO_U] = I / SD_SQRT2;
    for (sd_particle i = SD_HIGGS; i < SD_PARTICLES; i++) {
        model.present[i] = sd_is_goldstone(i);
        model.mass[i] = sd_is_goldstone(i) ? model.mass[i] : 0.0;
    }
    model.has_ckm = false;
    model.has_flavour_codes = true;
    return model;
}

/* The largest second difference of the logarithm of the total width, as the parent's mass rises. */
static inline double largest_kink(sd_model model, sd_particle parent, double from, double step,
                                  int steps)
{
    double logs[3] = {0}, worst = 0;
    for (int i = 0; i <= steps; i++) {
        model.mass[parent] = from + i * step;
        logs[i % 3] = log(total_width(&model, "best", parent));
        ck_assert(isfinite(logs[i % 3]));
        if (i >= 2)
            worst = fmax(worst, fabs(logs[i % 3] - 2 * logs[(i + 2) % 3] + logs[(i + 1) % 3]));
    }
    return worst;
}

static inline void put(sd_model *model, sd_particle p, double mass)
{
    model->present[p] = true;
    model->mass[p] = mass;
}

#endif
