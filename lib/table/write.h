/* The forms in which a table is written; docs/output.md describes them. */
#ifndef SD_TABLE_WRITE_H
#define SD_TABLE_WRITE_H

#include "slha/document.h"
#include "table/table.h"
#include "table/text.h"

/* Block DCINFO and the DECAY tables. */
void sd_write_slha(sd_text *text, const sd_table *table, bool partial_widths);

/* What goes before them: all of the spectrum that they do not replace. */
void sd_write_passed_through(sd_text *text, const sd_document *document, const sd_table *table);

void sd_write_json(sd_text *text, const sd_table *table);

/* For people to read. */
void sd_write_summary(sd_text *text, const sd_table *table);

/* The name of a particle, or its code if it has none. */
void sd_put_name(sd_text *text, const sd_table *table, int pdg);

/* "~g -> t ~t_1*" */
void sd_put_channel_name(sd_text *text, const sd_table *table, const sd_decay *decay,
                         const sd_channel *channel);

#endif
