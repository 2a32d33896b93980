/* Tables as the buffers of Arrow columns, one row per channel. A scan fills them here, without the
 * GIL and without a Python object for each channel. */
#ifndef SD_PYTHON_COLUMNS_H
#define SD_PYTHON_COLUMNS_H

#include <stdbool.h>
#include <stdint.h>
#include <susydecay.h>

typedef struct {
    char *bytes;
    size_t size, capacity;
} susydecay_buffer;

/* A column of lists or strings has the items of all rows, and the int32 at which each starts. */
typedef struct {
    susydecay_buffer starts, items;
} susydecay_ragged;

/* Starts as zeros. */
typedef struct {
    susydecay_buffer point, parent, mass, total_width, ctau, width, branching_ratio;
    susydecay_ragged parent_name, daughters, name;
    /* These stay empty unless the tables have uncertainties. */
    susydecay_buffer total_width_uncertainty, width_uncertainty, branching_ratio_uncertainty;
    size_t rows;
    bool exhausted; /* Memory has run out, or a column has outgrown its offsets. */
} susydecay_columns;

/* A stable particle gets one row, with no daughters. */
void susydecay_columns_add(susydecay_columns *columns, int64_t point, const sd_table *table);

/* Ends the last row of the ragged columns. */
void susydecay_columns_finish(susydecay_columns *columns);

void susydecay_columns_release(susydecay_columns *columns);

#endif
