#include "table/text.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

bool sd_text_grow(sd_text *text, size_t size)
{
    if (text->size + size < text->capacity)
        return true;
    const size_t capacity = 2 * (text->size + size) + 4096;
    char *bytes = text->exhausted ? NULL : realloc(text->bytes, capacity);
    if (!bytes) {
        text->exhausted = true;
        return false;
    }
    text->bytes = bytes;
    text->capacity = capacity;
    return true;
}

void sd_text_sink(void *text, const char *bytes, size_t size)
{
    sd_put_bytes(text, bytes, size);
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

void sd_pad(sd_text *text, size_t start, size_t columns)
{
    const size_t used = text->size - start, count = used < columns ? columns - used : 1;
    if (!sd_text_grow(text, count))
        return;
    memset(text->bytes + text->size, ' ', count);
    text->size += count;
}

void sd_put_integer(sd_text *text, int value, int columns)
{
    char field[] = "               ";
    const int end = sizeof field - 1;
    int start = end;
    unsigned rest = value < 0 ? -(unsigned)value : (unsigned)value;
    do
        field[--start] = (char)('0' + rest % 10);
    while (rest /= 10);
    if (value < 0)
        field[--start] = '-';
    if (start > end - columns)
        start = end - columns;
    sd_put_bytes(text, field + start, (size_t)(end - start));
}

/* From 1e-96 to 1e111, to two units in the last place. */
static double power_of_ten(int exponent)
{
    static const double fine[] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    static const double coarse[] = {1e-96, 1e-80, 1e-64, 1e-48, 1e-32, 1e-16, 1e0,
                                    1e16,  1e32,  1e48,  1e64,  1e80,  1e96};
    return coarse[(exponent + 96) / 16] * fine[(exponent + 96) % 16];
}

void sd_put_scientific(sd_text *text, double value)
{
    if (!(value > 1e-98 && value < 1e98)) {
        sd_put_format(text, "%.8E", value);
        return;
    }
    /* The binary exponent gives the decimal one, or one less; the offset makes the cast a floor. */
    int exponent = (int)(ilogb(value) * 0.30102999566398120 + 100) - 100;
    double rounded;
    while ((rounded = value * power_of_ten(8 - exponent) + 0.5) >= 1e9)
        exponent++;
    unsigned digits = (unsigned)rounded;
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
    if (!text->exhausted && sd_text_grow(text, 0))
        text->bytes[text->size] = '\0';
    else
        sd_out_of_memory(report);
    if (report->status != SD_OK) {
        free(text->bytes);
        *text = (sd_text){0};
    }
    return report->status;
}
