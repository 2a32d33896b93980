/* An SLHA file as a list of sections: the user's text, and the numbers in its blocks.
 * Names of blocks may be in any case. An unused index is 0. Functions that take a const document
 * may run in several threads at once. */
#ifndef SD_SLHA_DOCUMENT_H
#define SD_SLHA_DOCUMENT_H

#include "base/report.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* The most text that is read, after decompression; of an LHE file only the header counts. */
enum { SD_DOCUMENT_MAX_MIB = 16 };

typedef struct sd_document sd_document;

/* The input may be gzipped, in UTF-16, or an LHE file, of which the <slha> element is taken.
 * On failure *out is NULL. Reading gives no warnings, and messages do not repeat the path unless
 * the file cannot be read. */
sd_status sd_document_read_file(const char *path, sd_document **out, sd_report *report);
sd_status sd_document_read_stream(FILE *stream, sd_document **out, sd_report *report);
sd_status sd_document_read_bytes(const void *bytes, size_t size, sd_document **out,
                                 sd_report *report);

/* Both return NULL when out of memory. */
sd_document *sd_document_new(void);
sd_document *sd_document_copy(const sd_document *document);
void sd_document_free(sd_document *document); /* Accepts NULL. */

/* Whether the input held more than the document does: it was an LHE file, or a card with blocks
 * that the spectrum made from it leaves out. */
bool sd_document_is_excerpt(const sd_document *document);

bool sd_document_has_block(const sd_document *document, const char *block);

/* Where a block is given at several scales, these use the copy nearest to the scale of HMIX, as
 * the model does. The getters return false if there is no such number. The setters add the block
 * and the entry if need be, and refuse a malformed name or a value that is not finite. */
bool sd_document_get(const sd_document *document, const char *block, int i, int j, double *value);
bool sd_document_get_scale(const sd_document *document, const char *block, double *scale);
sd_status sd_document_set(sd_document *document, const char *block, int i, int j, double value,
                          sd_report *report);
sd_status sd_document_set_scale(sd_document *document, const char *block, double scale,
                                sd_report *report);

/* A section runs from its header to its last indented line. Blank lines and comments in column 1
 * after that, and whatever precedes the first header, are a section of their own. */
typedef enum {
    SD_SECTION_COMMENTS,
    SD_SECTION_BLOCK, /* QNUMBERS included */
    SD_SECTION_DECAY,
    SD_SECTION_XSECTION
} sd_section_kind;

typedef struct {
    sd_section_kind kind;
    const char *name; /* Of a block, in capitals; otherwise "". Valid until the next edit. */
    int pdg;          /* Of a DECAY table, with its sign; otherwise 0. */
} sd_section_label;

/* Sections are numbered from 0 in the order of the file; blocks added by a setter come last. */
int sd_document_section_count(const sd_document *document);
sd_section_label sd_document_section(const sd_document *document, int section);

/* Takes the next piece of output. */
typedef void sd_sink(void *context, const char *bytes, size_t size);

/* Writes whole lines that end in LF: the user's text with the edits applied. Only what other
 * readers would trip over is changed: UTF-16 becomes UTF-8 and a byte-order mark is dropped,
 * and free text above the first header becomes a comment. */
void sd_document_write_section(const sd_document *document, int section, sd_sink *sink,
                               void *context);
void sd_document_write(const sd_document *document, sd_sink *sink, void *context);

#endif
