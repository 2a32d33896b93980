/* The inside of a document, for this folder and for the reader of models. */
#ifndef SD_SLHA_SECTIONS_H
#define SD_SLHA_SECTIONS_H

#include "slha/document.h"
#include "slha/line.h"

/* A row of a block. Its value is always finite, so that no comparison raises an exception. */
typedef struct {
    double value;
    int i, j;
    int line;   /* In the file, from 1; 0 if a setter added the entry. */
    int offset; /* Of that line, in the text. */
    sd_row_kind kind;
    unsigned char rank; /* The number of indices. */
    bool edited;
} sd_entry;

typedef struct {
    sd_section_kind kind;
    int begin, end; /* In the text; equal if a setter added the block. */
    int line;
    int pdg;
    char *name;   /* NULL unless it is a block. */
    double scale; /* 0 if there is none. */
    bool scale_edited;
    int next_in_bucket; /* A section's number plus 1, or 0. */
    int count, capacity;
    sd_entry *entries;
} sd_section;

enum { SD_BUCKETS = 128 };

struct sd_document {
    char *text; /* Lines that end in LF. */
    int size;
    bool excerpt;
    bool has_imaginary_parts; /* The name of some block starts with IM. */
    int count, capacity;
    sd_section *sections;
    int buckets[SD_BUCKETS]; /* Blocks by the hash of their name, like next_in_bucket. */
};

/* These return NULL when out of memory. Earlier sections, or entries of the block, may move. */
sd_section *sd_add_section(sd_document *document, sd_section_kind kind);
sd_section *sd_add_block(sd_document *document, sd_span name);
sd_entry *sd_add_entry(sd_section *block);

/* The block of this name, or NULL. Of several copies it is the one nearest to the scale of HMIX,
 * and of several copies of HMIX the one nearest to 1 TeV. */
const sd_section *sd_find_block(const sd_document *document, const char *name);

/* A block may come in parts, with the same name and scale. NULL follows the last. */
const sd_section *sd_next_part(const sd_document *document, const sd_section *block);

/* Copies the line of `entry`, from its word number `first_word` on, as printable ASCII. */
void sd_quote_entry(const sd_document *document, const sd_entry *entry, int first_word, char *text,
                    size_t size);

#endif
