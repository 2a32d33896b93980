#include "slha/number.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_DIGITS = 19, MAX_INT_DIGITS = 9, MAX_EXACT_POWER = 22, MAX_EXPONENT = 300 };

/* mantissa 10^exponent */
typedef struct {
    uint64_t mantissa;
    int digits, exponent;
} decimal;

static bool at_digit(const sd_span *s)
{
    return s->begin < s->end && *s->begin >= '0' && *s->begin <= '9';
}

/* Steps over one character, if it is `a` or `b`. */
static bool take(sd_span *s, char a, char b)
{
    const bool found = s->begin < s->end && (*s->begin == a || *s->begin == b);
    s->begin += found;
    return found;
}

/* -1, +1, or 0 for none. Word processors turn a hyphen into U+2212. */
static int take_sign(sd_span *s)
{
    if (s->end - s->begin >= 3 && memcmp(s->begin, "\xe2\x88\x92", 3) == 0) {
        s->begin += 3;
        return -1;
    }
    return take(s, '-', '-') ? -1 : take(s, '+', '+');
}

static int take_digits(sd_span *s, decimal *d, bool fraction)
{
    int count = 0;
    for (; at_digit(s); s->begin++, count++) {
        if (d->digits < MAX_DIGITS) {
            d->mantissa = 10 * d->mantissa + (uint64_t)(*s->begin - '0');
            d->digits += d->mantissa != 0;
            d->exponent -= fraction;
        } else {
            d->exponent += !fraction;
        }
    }
    return count;
}

/* Fortran drops the letter of a three-digit exponent, but never the point before it. */
static bool take_exponent(sd_span *s, decimal *d, bool after_point)
{
    const bool letter = take(s, 'E', 'e') || take(s, 'D', 'd');
    const int sign = take_sign(s);
    if (!(letter || (sign && after_point)) || !at_digit(s))
        return false;
    int exponent = 0;
    for (; at_digit(s); s->begin++)
        if (exponent < 100000000)
            exponent = 10 * exponent + (*s->begin - '0');
    d->exponent += sign < 0 ? -exponent : exponent;
    return s->begin == s->end;
}

static bool names_no_finite_number(sd_span s)
{
    char start[4] = "";
    for (int i = 0; i < 3 && s.begin + i < s.end; i++)
        start[i] = (char)(s.begin[i] | 0x20);
    const long length = s.end - s.begin;
    return strcmp(start, "***") == 0 ||
           (strcmp(start, "nan") == 0 && (length <= 4 || s.begin[3] == '(')) ||
           (strcmp(start, "inf") == 0 && (length == 3 || length == 8));
}

/* Correctly rounded: one exact operation where that is possible (Clinger, 1990), and otherwise
 * strtod on a spelling that has no decimal mark for the locale to mind. */
static double to_double(decimal d)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (d.mantissa == 0 || d.digits + d.exponent < -MAX_EXPONENT)
        return 0.0;
    if (d.mantissa <= UINT64_C(1) << 53 && abs(d.exponent) <= MAX_EXACT_POWER)
        return d.exponent < 0 ? (double)d.mantissa / powers[-d.exponent]
                              : (double)d.mantissa * powers[d.exponent];
    char text[SD_NUMBER_SIZE];
    snprintf(text, sizeof text, "%" PRIu64 "e%d", d.mantissa, d.exponent);
    return strtod(text, NULL);
}

sd_number_kind sd_parse_number(sd_span word, double *value)
{
    *value = 0.0;
    decimal d = {0};
    const int sign = take_sign(&word);
    const sd_span magnitude = word;
    const int whole_digits = take_digits(&word, &d, false);
    const bool may_be_thousands = d.mantissa != 0 && word.end - word.begin == 4;
    const bool point = take(&word, '.', may_be_thousands ? '.' : ',');
    if (whole_digits + take_digits(&word, &d, true) == 0)
        return names_no_finite_number(magnitude) ? SD_NOT_FINITE : SD_NOT_A_NUMBER;

    const bool has_exponent = word.begin < word.end;
    if (has_exponent && !take_exponent(&word, &d, point))
        return SD_NOT_A_NUMBER;
    if (d.mantissa != 0 && d.digits + d.exponent > MAX_EXPONENT)
        return SD_NOT_FINITE;
    *value = sign < 0 ? -to_double(d) : to_double(d);
    return point || has_exponent || d.digits > MAX_INT_DIGITS ? SD_REAL : SD_INTEGER;
}

void sd_format_number(double value, char text[SD_NUMBER_SIZE])
{
    enum { DECIMALS = 16 };
    char local[SD_NUMBER_SIZE];
    snprintf(local, sizeof local, "% .*E", DECIMALS, value);
    /* The locale's decimal mark lies between the first digit and the decimals. */
    snprintf(text, SD_NUMBER_SIZE, "%.2s.%s", local, strrchr(local, 'E') - DECIMALS);
}
