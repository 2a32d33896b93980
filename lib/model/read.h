/* From the blocks of any generator to the one form of model.h. */
#ifndef SD_MODEL_READ_H
#define SD_MODEL_READ_H

#include "model/model.h"
#include "slha/document.h"

/* Fills `model`. Each fallback and each contradiction in the file is a warning in `report`. */
sd_status sd_model_read(const sd_document *document, sd_model *model, sd_report *report);

enum { SD_DESCRIPTION_SIZE = 128, SD_MAX_CONVENTIONS = 24 };

/* How a file was understood. The assumptions that can change a width are the warnings. */
typedef struct {
    char model[SD_DESCRIPTION_SIZE];   /* "NMSSM with Z3, CP violation" */
    char dialect[SD_DESCRIPTION_SIZE]; /* "SLHA1 from SOFTSUSY 4.1.22" */
    double scale;                      /* of the running parameters, in GeV */
    /* Departures from the accord that were recognised and converted; static strings. */
    const char *conventions[SD_MAX_CONVENTIONS];
    int convention_count;
} sd_description;

/* Gives the status and the warnings of sd_model_read(), and on success the description. */
sd_status sd_model_describe(const sd_document *document, sd_description *description,
                            sd_report *report);

/* Entries 24, 25 and 26 of Block SOFTSUSY. */
typedef struct {
    bool has_min_br, has_three_body, has_partial_widths;
    double min_br;
    bool three_body, partial_widths;
} sd_softsusy_switches;

/* An entry that is out of range is left out, with a warning. */
sd_softsusy_switches sd_softsusy_switches_of(const sd_document *document, sd_report *report);

#endif
