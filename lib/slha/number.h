/* Numbers as Fortran, C and people write them, whatever the locale. */
#ifndef SD_SLHA_NUMBER_H
#define SD_SLHA_NUMBER_H

/* A piece of text that is not terminated. */
typedef struct {
    const char *begin, *end;
} sd_span;

typedef enum {
    SD_NOT_A_NUMBER,
    SD_INTEGER,   /* Digits alone, few enough for an int. */
    SD_REAL,      /* Any other finite number. */
    SD_NOT_FINITE /* NaN, Inf, Fortran's row of asterisks, or beyond 1e300. */
} sd_number_kind;

/* Reads all of `word`. *value is 0 unless the number is finite. */
sd_number_kind sd_parse_number(sd_span word, double *value);

enum { SD_NUMBER_SIZE = 40 };

/* With the digits that give back the same double. */
void sd_format_number(double value, char text[SD_NUMBER_SIZE]);

#endif
