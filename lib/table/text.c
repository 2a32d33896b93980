#include "table/text.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Lengthens the text by `size` bytes and returns them, with room for a NUL after; or NULL. */
static char *extend(sd_text *text, size_t size)
{
    if (text->exhausted)
        return NULL;
    if (text->size + size >= text->capacity) {
        const size_t capacity = 2 * (text->size + size) + 4096;
        char *bytes = realloc(text->bytes, capacity);
        if (!bytes) {
            text->exhausted = true;
            return NULL;
        }
        text->bytes = bytes;
        text->capacity = capacity;
    }
    text->size += size;
    return text->bytes + text->size - size;
}

void sd_put_bytes(sd_text *text, const char *bytes, size_t size)
{
    char *room = extend(text, size);
    if (room && size > 0)
        memcpy(room, bytes, size);
}

void sd_text_sink(void *text, const char *bytes, size_t size)
{
    sd_put_bytes(text, bytes, size);
}

void sd_put(sd_text *text, const char *string)
{
    sd_put_bytes(text, string, strlen(string));
}

void sd_put_format(sd_text *text, const char *format, ...)
{
    char line[2 * SD_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    sd_put(text, line);
}

static void put_spaces(sd_text *text, size_t count)
{
    char *room = extend(text, count);
    if (room)
        memset(room, ' ', count);
}

void sd_pad(sd_text *text, size_t start, size_t columns)
{
    const size_t used = text->size - start;
    put_spaces(text, used < columns ? columns - used : 1);
}

void sd_put_integer(sd_text *text, int value, int columns)
{
    char digits[16];
    char *const end = digits + sizeof digits;
    char *start = end;
    unsigned rest = value < 0 ? -(unsigned)value : (unsigned)value;
    do
        *--start = (char)('0' + rest % 10);
    while (rest /= 10);
    if (value < 0)
        *--start = '-';
    if (columns > end - start)
        put_spaces(text, (size_t)(columns - (end - start)));
    sd_put_bytes(text, start, (size_t)(end - start));
}

void sd_put_scientific(sd_text *text, double value)
{
    if (!(value > 1e-99 && value < 1e98)) {
        sd_put_format(text, "%.8E", value);
        return;
    }
    int exponent = (int)floor(log10(value));
    long digits = lrint(value * pow(10, 8 - exponent));
    if (digits > 999999999) {
        digits /= 10;
        exponent++;
    }
    char number[] = "0.00000000E+00";
    for (int place = 9; place > 1; place--, digits /= 10)
        number[place] = (char)('0' + digits % 10);
    number[0] = (char)('0' + digits);
    number[11] = exponent < 0 ? '-' : '+';
    number[12] = (char)('0' + abs(exponent) / 10);
    number[13] = (char)('0' + abs(exponent) % 10);
    sd_put_bytes(text, number, sizeof number - 1);
}

void sd_put_printable(sd_text *text, const char *string)
{
    for (; *string; string++)
        sd_put_bytes(text, *string >= ' ' && *string <= '~' ? string : "?", 1);
}

sd_status sd_text_finish(sd_text *text, sd_report *report)
{
    char *end = extend(text, 0);
    if (end)
        *end = '\0';
    else
        sd_out_of_memory(report);
    if (report->status != SD_OK) {
        free(text->bytes);
        *text = (sd_text){0};
    }
    return report->status;
}
