/* What every public function does on the way in and out. */
#ifndef SD_API_CALL_H
#define SD_API_CALL_H

#include "base/report.h"

#include <fenv.h>
#include <locale.h>
#include <stdbool.h>

/* A call that computes, or reads or writes numbers, runs in the C locale and in the default
 * floating-point environment: no traps, rounding to nearest. Both belong to the thread. */
typedef struct {
    sd_report report;
    fenv_t host_environment;
    locale_t host_locale, locale;
} sd_call;

/* False if the work cannot be done; sd_call_end() must follow either way. */
bool sd_call_begin(sd_call *call);

/* Restores the host's state, releases the report, and hands on its error and status. */
sd_status sd_call_end(sd_call *call);

/* Fails without a report: sets the last error and returns `status`. */
sd_status sd_refuse(sd_status status, const char *format, ...) SD_PRINTF(2, 3);

/* Returns from a public function unless all of its required pointers are there. */
#define SD_REQUIRE(pointers)                                                                       \
    do {                                                                                           \
        if (!(pointers))                                                                           \
            return sd_refuse(SD_ERROR_ARGUMENT, "%s: a required argument is NULL", __func__);      \
    } while (0)

/* The same for the place of a returned handle or text, which stays NULL unless the call succeeds.
 */
#define SD_REQUIRE_OUT(out)                                                                        \
    do {                                                                                           \
        SD_REQUIRE(out);                                                                           \
        *(out) = NULL;                                                                             \
    } while (0)

#endif
