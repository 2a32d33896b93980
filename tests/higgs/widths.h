/* Tables of Higgs bosons for the tests, and a spectrum in which h is the Standard Model's. */
#ifndef TESTS_HIGGS_WIDTHS_H
#define TESTS_HIGGS_WIDTHS_H

#include "../support/random_model.h"
#include "../support/suite.h"
#include "decays/decays.h"
#include "table/table.h"

#include <string.h>

typedef struct {
    sd_table *table;
    sd_report report;
} tables;

static inline tables tables_with(const sd_model *model, const char *scheme, bool qcd)
{
    sd_settings settings = {.scheme = sd_scheme_named(scheme), .three_body = true, .qcd = qcd};
    for (sd_particle p = 0; p < SD_PARTICLES; p++)
        settings.skipped[p] = sd_is_sparticle(p);
    tables t = {.table = sd_table_new()};
    const sd_status status = sd_decays_compute(model, &settings, t.table, &t.report);
    ck_assert_msg(status == SD_OK, "%s, with H+ at %g GeV: %s", scheme,
                  model->mass[SD_CHARGED_HIGGS], t.report.error);
    return t;
}

static inline tables tables_of(const sd_model *model, const char *scheme)
{
    return tables_with(model, scheme, true);
}

static inline void release(tables *t)
{
    sd_table_free(t->table);
    sd_report_release(&t->report);
}

static inline double width_of(const tables *t, int parent, int a, int b)
{
    double width = NAN;
    sd_table_partial_width(t->table, parent, 2, (int[]){a, b}, &width);
    return width;
}

static inline double total_of(const tables *t, int parent)
{
    return sd_table_find(t->table, parent)->width;
}

static inline double one_width(const sd_model *model, const char *scheme, int parent, int a, int b)
{
    tables t = tables_of(model, scheme);
    const double width = width_of(&t, parent, a, b);
    release(&t);
    return width;
}

static inline bool warns_of(const tables *t, const char *words)
{
    for (int i = 0; i < t->report.warning_count; i++)
        if (strstr(t->report.warnings[i], words))
            return true;
    return false;
}

/* The MSSM with every mass parameter of a random point multiplied by `factor`. */
static inline test_point scaled_point(int seed, int features, double factor)
{
    test_point point = random_point(seed, features);
    sd_parameters *p = &point.model.parameters;
    p->m1 *= factor, p->m2 *= factor, p->m3 *= factor, p->mu *= factor;
    point.soft.m_a_squared *= sd_sq(factor);
    for (int i = 0; i < SD_GENERATIONS; i++) {
        point.soft.left_squark[i][i] *= sd_sq(factor);
        point.soft.left_slepton[i][i] *= sd_sq(factor);
        for (sd_matter_type type = 0; type < SD_TYPES; type++) {
            point.soft.right[type][i][i] *= sd_sq(factor);
            p->trilinear[type][i][i] *= factor;
        }
    }
    ck_assert(diagonalise(&point));
    return point;
}

/* With the inputs of Yellow Report 4. */
static inline sd_model standard_model_limit(int seed, double m_higgs)
{
    sd_model model = scaled_point(seed, WITH_PHASES, 60).model;
    model.mass[SD_HIGGS] = m_higgs;
    model.mass[SD_TOP] = model.sm.m_top = 172.5;
    model.mass[SD_LEPTON] = 0.000511;
    model.mass[SD_MUON] = 0.105658;
    model.has_ckm = false;
    return model;
}

#endif
