/* Block MODSEL, without which Pythia ignores a spectrum. */
#ifndef SD_TABLE_MODSEL_H
#define SD_TABLE_MODSEL_H

#include "slha/document.h"

/* Adds and corrects entries, until the block describes the blocks that are there. */
sd_status sd_fill_modsel(sd_document *document, const sd_table *table, sd_report *report);

#endif
