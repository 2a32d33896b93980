#include "api/call.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static _Thread_local char last_error[SD_MESSAGE_SIZE];

const char *sd_last_error(void)
{
    return last_error;
}

const char *sd_version(void)
{
    return SD_VERSION;
}

void sd_text_free(char *text)
{
    free(text);
}

sd_status sd_refuse(sd_status status, const char *format, ...)
{
    /* An argument may be the last error itself. */
    char message[SD_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    snprintf(last_error, sizeof last_error, "%s", message);
    return status;
}

bool sd_call_begin(sd_call *call)
{
    call->report = (sd_report){0};
    fegetenv(&call->host_environment);
    fesetenv(FE_DFL_ENV);
    call->locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (call->locale)
        call->host_locale = uselocale(call->locale);
    else
        sd_out_of_memory(&call->report);
    return call->report.status == SD_OK;
}

sd_status sd_call_end(sd_call *call)
{
    if (call->locale) {
        uselocale(call->host_locale);
        freelocale(call->locale);
    }
    fesetenv(&call->host_environment);
    sd_report_release(&call->report);
    const sd_status status = call->report.status;
    return status == SD_OK ? SD_OK : sd_refuse(status, "%s", call->report.error);
}
