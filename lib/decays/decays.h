/* From a model to its decay tables. */
#ifndef SD_DECAYS_DECAYS_H
#define SD_DECAYS_DECAYS_H

#include "base/report.h"
#include "model/model.h"

typedef struct sd_scheme sd_scheme;

/* "tree", "softsusy" or "best"; NULL for any other name. */
const sd_scheme *sd_scheme_named(const char *name);
const char *sd_scheme_name(const sd_scheme *scheme);

typedef struct {
    const sd_scheme *scheme;
    double min_br;
    bool three_body, qcd;
    bool skipped[SD_PARTICLES]; /* Parents that the caller does not want. */
} sd_settings;

/* Adds to `table` each wanted sparticle and Higgs boson, and the top if it has a mode beyond the
 * Standard Model. */
sd_status sd_decays_compute(const sd_model *model, const sd_settings *settings, sd_table *table,
                            sd_report *report);

#endif
