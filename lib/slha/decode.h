/* From the bytes of a file to plain lines of SLHA. */
#ifndef SD_SLHA_DECODE_H
#define SD_SLHA_DECODE_H

#include "base/report.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* The start of a file. `bytes` is from malloc, with room for one byte more than `size`. */
typedef struct {
    char *bytes;
    size_t size;
    bool cut;          /* The file goes on beyond the size limit. */
    bool excerpt;      /* `bytes` came out of an LHE file. */
    int skipped_lines; /* Before `bytes`. */
} sd_input;

/* Both fill an input that starts as {0}. The caller frees its bytes, after a failure too.
 * SD_ERROR_FILE is not put in the report: errno has its reason. */
sd_status sd_input_from_stream(sd_input *input, FILE *stream, sd_report *report);
sd_status sd_input_from_bytes(sd_input *input, const void *bytes, size_t size, sd_report *report);

/* Undoes gzip, UTF-16 and the wrapping of an LHE file, and ends every line with LF. */
sd_status sd_input_decode(sd_input *input, sd_report *report);

#endif
