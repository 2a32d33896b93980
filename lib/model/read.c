#include "model/reader.h"

#include <string.h>

static void (*const stages[])(sd_reader *) = {
    sd_check_scope,
    sd_read_masses,
    sd_read_standard_model,
    sd_read_gravitino,
    sd_read_ino_mixing,
    sd_read_gauge_couplings,
    sd_read_vevs,
    sd_read_higgs_bosons,
    sd_read_gaugino_masses,
    sd_read_higgsino_and_singlet,
    sd_read_yukawas,
    sd_read_trilinears,
    sd_read_sfermion_mixing,
    sd_read_ckm,
    sd_settle_left_right_mixing,
    sd_check_consistency,
};

sd_status sd_reader_run(sd_reader *r, const sd_document *document, sd_model *model,
                        sd_report *report)
{
    memset(model, 0, sizeof *model);
    memset(r, 0, sizeof *r);
    r->source = (sd_source){.document = document, .report = report, .max_scale = SD_MAX_SCALE};
    r->model = model;
    r->report = report;
    for (int stage = 0; stage < SD_COUNT(stages) && !sd_reader_failed(r); stage++)
        stages[stage](r);
    return report->status;
}

sd_status sd_model_read(const sd_document *document, sd_model *model, sd_report *report)
{
    sd_reader reader;
    return sd_reader_run(&reader, document, model, report);
}
