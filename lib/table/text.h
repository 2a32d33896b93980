/* A growing string. */
#ifndef SD_TABLE_TEXT_H
#define SD_TABLE_TEXT_H

#include "base/report.h"

#include <stdbool.h>
#include <string.h>

/* Starts as {0}. It remembers a failed allocation, so one check at the end is enough. */
typedef struct {
    char *bytes; /* malloc'ed */
    size_t size, capacity;
    bool exhausted;
} sd_text;

/* Makes room for `size` more bytes and a NUL; false if there is none. */
bool sd_text_grow(sd_text *text, size_t size);

/* Inline, because a table is written in thousands of short pieces. */
static inline void sd_put_bytes(sd_text *text, const char *bytes, size_t size)
{
    if (size == 0 || (text->size + size >= text->capacity && !sd_text_grow(text, size)))
        return;
    memcpy(text->bytes + text->size, bytes, size);
    text->size += size;
}

static inline void sd_put(sd_text *text, const char *string)
{
    sd_put_bytes(text, string, strlen(string));
}

void sd_put_format(sd_text *text, const char *format, ...) SD_PRINTF(2, 3);

/* As "%*d" and "%.8E", several times faster, though a tie may round the other way. `columns` is at
 * most 15. */
void sd_put_integer(sd_text *text, int value, int columns);
void sd_put_scientific(sd_text *text, double value);

/* Adds spaces, one at least, until `columns` bytes follow position `start`. */
void sd_pad(sd_text *text, size_t start, size_t columns);

/* Text that may come from the user's file, made harmless: one line of printable ASCII. */
void sd_put_printable(sd_text *text, const char *string);

/* sd_put_bytes() as an sd_sink. */
void sd_text_sink(void *text, const char *bytes, size_t size);

/* Ends the string with a NUL, which `size` does not count. If the report has an error or memory
 * ran out, releases it instead and leaves `bytes` NULL. */
sd_status sd_text_finish(sd_text *text, sd_report *report);

#endif
