/* Blocks that strict readers refuse, in a form that says the same. */
#ifndef SD_TABLE_MEND_H
#define SD_TABLE_MEND_H

#include "slha/document.h"

/* A mended copy of the spectrum, or NULL after an error. */
sd_document *sd_mended(const sd_document *document, sd_report *report);

#endif
