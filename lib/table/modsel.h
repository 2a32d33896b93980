/* Block MODSEL, without which Pythia ignores a spectrum. */
#ifndef SD_TABLE_MODSEL_H
#define SD_TABLE_MODSEL_H

#include "slha/document.h"

/* Adds the entries that Pythia needs, and clears those that promise blocks which are missing. */
sd_status sd_fill_modsel(sd_document *document, const sd_table *table, sd_report *report);

#endif
