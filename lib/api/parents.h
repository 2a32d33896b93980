/* Which parents a call computes. */
#ifndef SD_API_PARENTS_H
#define SD_API_PARENTS_H

#include "api/handles.h"
#include "table/names.h"

/* Reads the list of an option; it may hold whatever is a parent in some spectrum. */
sd_status sd_read_particle_list(const char *option, const char *text, sd_particle_list *list,
                                sd_report *report);

sd_naming sd_naming_of(const sd_model *model);

/* Applies the options "particles" and "keep". */
sd_status sd_skip_parents(const sd_document *document, const sd_model *model,
                          const sd_options *options, bool skipped[SD_PARTICLES], sd_report *report);

/* Whether the document has a table in which the top decays to a Higgs boson or a sparticle. */
bool sd_has_exotic_top_table(const sd_document *document, sd_report *report);

#endif
