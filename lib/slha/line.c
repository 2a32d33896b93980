#include "slha/line.h"

#include <string.h>

sd_span sd_line_at(const char *begin, const char *limit)
{
    return (sd_span){begin, memchr(begin, '\n', (size_t)(limit - begin))};
}

/* The length of the blank at `p`: ASCII, a no-break space, or the byte-order mark that is left
 * where two files were joined. */
static int blank_length(const char *p, const char *end)
{
    const unsigned char c = (unsigned char)*p;
    if (c < 0x80)
        return c <= ' ';
    if (end - p >= 2 && memcmp(p, "\xc2\xa0", 2) == 0)
        return 2;
    if (end - p >= 3 && memcmp(p, "\xef\xbb\xbf", 3) == 0)
        return 3;
    return c == 0xa0;
}

sd_span sd_take_word(sd_span *line)
{
    const char *p = line->begin;
    for (int length; p < line->end && (length = blank_length(p, line->end)) > 0;)
        p += length;
    const char *begin = p;
    while (p < line->end && *p != '#' && blank_length(p, line->end) == 0)
        p++;
    line->begin = p;
    return (sd_span){begin, p};
}

bool sd_starts_with(sd_span s, const char *capitals)
{
    for (; *capitals; capitals++, s.begin++)
        if (sd_is_empty(s) || sd_capital(*s.begin) != *capitals)
            return false;
    return true;
}

/* As in "1.25 E+02", whose first word is not the number. */
static bool is_stray_exponent(sd_span word)
{
    if (!sd_starts_with(word, "E") && !sd_starts_with(word, "D"))
        return false;
    double exponent;
    return sd_parse_number((sd_span){word.begin + 1, word.end}, &exponent) == SD_INTEGER;
}

static sd_row_kind kind_of_row(const sd_row *row, sd_number_kind last, sd_span next)
{
    if (last == SD_NOT_A_NUMBER)
        return SD_ROW_UNREADABLE;
    if (last == SD_NOT_FINITE)
        return SD_ROW_NOT_FINITE;
    if (sd_is_empty(next))
        return SD_ROW_NUMBER;
    return row->rank == 0 || is_stray_exponent(next) ? SD_ROW_UNREADABLE : SD_ROW_NUMBER_AND_MORE;
}

/* An integer is an index if a number follows it. */
sd_row sd_parse_row(sd_span line)
{
    sd_row row = {.value_text = sd_take_word(&line)};
    sd_number_kind kind = sd_parse_number(row.value_text, &row.value);
    sd_span next = sd_take_word(&line);
    while (kind == SD_INTEGER && !sd_is_empty(next)) {
        double value;
        const sd_number_kind next_kind = sd_parse_number(next, &value);
        if (next_kind == SD_NOT_A_NUMBER)
            break;
        if (row.rank == 2) {
            kind = SD_NOT_A_NUMBER;
            break;
        }
        row.index[row.rank++] = (int)row.value;
        row.value = value;
        row.value_text = next;
        kind = next_kind;
        next = sd_take_word(&line);
    }
    row.kind = kind_of_row(&row, kind, next);
    return row;
}

double sd_parse_scale(sd_span rest)
{
    for (sd_span word = sd_take_word(&rest); !sd_is_empty(word); word = sd_take_word(&rest)) {
        if (!sd_starts_with(word, "Q"))
            continue;
        sd_span tail = {word.begin + 1, rest.end};
        word = sd_take_word(&tail);
        if (!sd_starts_with(word, "="))
            continue;
        tail.begin = word.begin + 1;
        double scale;
        sd_parse_number(sd_take_word(&tail), &scale);
        return scale >= SD_MIN_SCALE && scale <= SD_MAX_SCALE ? scale : 0.0;
    }
    return 0.0;
}
