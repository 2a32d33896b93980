/* The words of one line of SLHA. */
#ifndef SD_SLHA_LINE_H
#define SD_SLHA_LINE_H

#include "slha/number.h"

#include <stdbool.h>

/* The line that starts at `begin`, without the LF that must end it before `limit`. */
sd_span sd_line_at(const char *begin, const char *limit);

/* Takes the next word off `line`. It is empty at a comment and at the end. */
sd_span sd_take_word(sd_span *line);

static inline bool sd_is_empty(sd_span s)
{
    return s.begin == s.end;
}

static inline char sd_capital(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

/* In any case; `capitals` is in capitals. */
bool sd_starts_with(sd_span s, const char *capitals);

typedef enum {
    SD_ROW_NUMBER,
    SD_ROW_NUMBER_AND_MORE, /* Words that are no comment follow the number. */
    SD_ROW_NOT_FINITE,
    SD_ROW_UNREADABLE
} sd_row_kind;

/* A line of a block: up to two indices and a number. */
typedef struct {
    sd_row_kind kind;
    int rank, index[2];
    double value;
    sd_span value_text;
} sd_row;

sd_row sd_parse_row(sd_span line);

#define SD_MIN_SCALE 1e-3
#define SD_MAX_SCALE 1e20

/* The number after "Q=" in the rest of a block's header; 0 unless it is a usable scale. */
double sd_parse_scale(sd_span rest);

#endif
