/* Many spectra, each to a file of its own. */
#ifndef SD_CLI_BATCH_H
#define SD_CLI_BATCH_H

#include "arguments.h"

/* Returns the exit status, which is a refusal if any spectrum failed. */
int susydecay_batch(const arguments *call, const sd_options *options);

#endif
