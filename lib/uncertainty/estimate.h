/* The theory uncertainties of a finished table; docs/uncertainties.md has the method. */
#ifndef SD_UNCERTAINTY_ESTIMATE_H
#define SD_UNCERTAINTY_ESTIMATE_H

#include "decays/decays.h"

/* Fails for settings that leave out corrections which we know: no estimate of the unknown ones
 * would cover them. */
sd_status sd_require_best_settings(const sd_settings *settings, sd_report *report);

/* Gives uncertainties to the `table` that was made from this model with these settings. Its widths
 * stay as they are. */
sd_status sd_estimate_uncertainties(sd_workspace *memory, const sd_model *model,
                                    const sd_settings *settings, sd_table *table,
                                    sd_report *report);

#endif
