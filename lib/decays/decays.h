/* From a model to its decay tables. */
#ifndef SD_DECAYS_DECAYS_H
#define SD_DECAYS_DECAYS_H

#include "base/arena.h"
#include "base/report.h"
#include "model/model.h"
#include "qcd/running.h"

typedef struct sd_scheme sd_scheme;

/* "tree", "softsusy" or "best"; NULL for any other name. */
const sd_scheme *sd_scheme_named(const char *name);
const char *sd_scheme_name(const sd_scheme *scheme);

typedef struct {
    const sd_scheme *scheme;
    double min_br;
    bool three_body, qcd;
    bool radiation; /* List what the legs of open two-body modes emit; see docs/physics.md. */
    bool skipped[SD_PARTICLES]; /* Parents that the caller does not want. */
    /* For estimating uncertainties; otherwise 0 and NULL. */
    int scale_octaves; /* The couplings are taken this many factors of 2 above the parent's mass. */
    sd_table *notes;   /* receives what sd_note_uncertainty() is told, in the place of widths */
} sd_settings;

/* Adds to `table` each wanted sparticle and Higgs boson, and the top if it has a mode beyond the
 * Standard Model. */
sd_status sd_decays_compute(const sd_model *model, const sd_settings *settings, sd_table *table,
                            sd_report *report);

/* Memory that several calculations use in turn. Starts as {0}. */
typedef struct {
    sd_arena lasting, scratch;
} sd_workspace;

sd_status sd_decays_compute_in(sd_workspace *memory, const sd_model *model,
                               const sd_settings *settings, sd_table *table, sd_report *report);
void sd_workspace_release(sd_workspace *memory);

#endif
