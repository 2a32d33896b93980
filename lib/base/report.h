/* The error and the warnings of one call. */
#ifndef SD_BASE_REPORT_H
#define SD_BASE_REPORT_H

#include "susydecay.h"

#define SD_PRINTF(string, first) __attribute__((format(printf, string, first)))

enum { SD_MESSAGE_SIZE = 512 };

/* Starts as {0}; ends with sd_report_release(). */
typedef struct {
    sd_status status;
    char error[SD_MESSAGE_SIZE];
    char **warnings;
    int warning_count;
} sd_report;

/* Records an error, unless there is one already, and returns the status of the first. */
sd_status sd_fail(sd_report *report, sd_status status, const char *format, ...) SD_PRINTF(3, 4);
sd_status sd_out_of_memory(sd_report *report);

/* Records a warning, once however often it is given. Out of memory, it records that error. */
void sd_warn(sd_report *report, const char *format, ...) SD_PRINTF(2, 3);

void sd_report_release(sd_report *report);

#endif
