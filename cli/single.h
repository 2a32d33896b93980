/* One spectrum, from its file to its output. Threads may call these functions at once. */
#ifndef SD_CLI_SINGLE_H
#define SD_CLI_SINGLE_H

#include "arguments.h"

enum { SUCCESS, REFUSAL, WRONG_CALL };

/* Returns the exit status. */
int susydecay_process(const arguments *call, const sd_options *options);

/* A line on standard error, about the file `path`, which may be NULL. */
void susydecay_tell(const char *path, const char *kind, const char *message);

/* To standard output; returns the exit status. */
int susydecay_print(const char *text);

#endif
