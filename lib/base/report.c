#include "base/report.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

sd_status sd_fail(sd_report *report, sd_status status, const char *format, ...)
{
    if (report->status != SD_OK)
        return report->status;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(report->error, sizeof report->error, format, arguments);
    va_end(arguments);
    report->status = status;
    return status;
}

sd_status sd_out_of_memory(sd_report *report)
{
    return sd_fail(report, SD_ERROR_MEMORY, "out of memory");
}

void sd_warn(sd_report *report, const char *format, ...)
{
    char text[SD_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    const int count = report->warning_count;
    for (int i = 0; i < count; i++)
        if (strcmp(report->warnings[i], text) == 0)
            return;
    char **warnings = realloc(report->warnings, (size_t)(count + 1) * sizeof *warnings);
    if (warnings) {
        report->warnings = warnings;
        warnings[count] = strdup(text);
    }
    if (warnings && warnings[count])
        report->warning_count++;
    else
        sd_out_of_memory(report);
}

void sd_report_release(sd_report *report)
{
    for (int i = 0; i < report->warning_count; i++)
        free(report->warnings[i]);
    free(report->warnings);
    report->warnings = NULL;
    report->warning_count = 0;
}
