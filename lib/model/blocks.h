/* Blocks as lists and matrices. Every row is checked on the way, and a bad one is an error that
 * names its line. A block counts as absent if it has no entries. */
#ifndef SD_MODEL_BLOCKS_H
#define SD_MODEL_BLOCKS_H

#include "model/matrix.h"
#include "slha/sections.h"

typedef struct {
    const sd_document *document;
    sd_report *report;
    double max_scale; /* A block at a higher scale is left out, with a warning. */
} sd_source;

enum { SD_LIST_SIZE = 128, SD_QUOTE_SIZE = 96 };

/* A block with one index, and its IM block. Entries beyond the size are left out. */
typedef struct {
    const char *name;
    bool given[SD_LIST_SIZE];
    double complex value[SD_LIST_SIZE]; /* Defined only where given. */
} sd_list;

bool sd_read_list(const sd_source *source, const char *name, sd_list *list);

static inline double complex sd_value_or(const sd_list *list, int i, double complex otherwise)
{
    return list->given[i] ? list->value[i] : otherwise;
}

static inline double sd_real_or(const sd_list *list, int i, double otherwise)
{
    return list->given[i] ? creal(list->value[i]) : otherwise;
}

/* A block with two indices, and its IM block. Omitted entries are 0; an index beyond the size is
 * an error. */
bool sd_read_matrix(const sd_source *source, const char *name, int rows, int columns,
                    sd_matrix *matrix);

/* The same for a mixing matrix, whose rows must be orthonormal. */
bool sd_read_mixing(const sd_source *source, const char *name, int rows, int columns,
                    sd_matrix *matrix);

/* The largest index at `position` (0 or 1) in a block with two; 0 if it is absent. */
int sd_block_extent(const sd_source *source, const char *name, int position);

/* Whether a matrix block lists this entry, be it as 0. Indices start at 1. */
bool sd_has_entry(const sd_source *source, const char *name, int i, int j);

/* The Q of a block; 0 if it has none or is left out. */
double sd_block_scale(const sd_source *source, const char *name);

/* The one number of a block such as ALPHA, with no index or with index 1. */
bool sd_read_single(const sd_source *source, const char *name, double *value);

/* Calls `visit` with each entry of a block that has `rank` indices, until there is an error. */
typedef void sd_entry_visitor(void *context, const sd_entry *entry, double value);
bool sd_visit_block(const sd_source *source, const char *name, int rank, sd_entry_visitor *visit,
                    void *context);

/* What follows `key` in a block of text such as SPINFO, comment included. */
bool sd_read_text(const sd_source *source, const char *name, int key, char text[SD_QUOTE_SIZE]);

/* An error about one entry: its line, or its indices if a setter gave it, and then `problem`. */
void sd_refuse_entry(const sd_source *source, sd_status status, const char *block,
                     const sd_entry *entry, const char *problem);
void sd_refuse_repeated_entry(const sd_source *source, const char *block, const sd_entry *entry);

/* `value`, or after an error that names the entry and its meaning, the nearer limit. */
double sd_within(const sd_source *source, const char *block, int i, const char *meaning,
                 double value, double low, double high);

#endif
