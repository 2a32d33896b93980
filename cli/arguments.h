/* The command line. */
#ifndef SD_CLI_ARGUMENTS_H
#define SD_CLI_ARGUMENTS_H

#include <stdbool.h>
#include <susydecay.h>

typedef enum { COMPUTE, CHECK, SHOW_HELP, SHOW_VERSION } task;

enum { MAX_JOBS = 1024 };

typedef struct {
    task task;
    const char *input, *output; /* "-" for the standard streams */
    bool weak_scale;

    /* A batch is a call with a folder for its output. */
    const char *folder;
    const char *ending; /* of its files, if they are not SLHA */
    const char **inputs, *list;
    int input_count, jobs;
} arguments;

extern const char susydecay_help[];

/* Flags that the library knows go into `options`. A wrong call gives a message and false.
 * `read->inputs` must have room for `argc` words. */
bool susydecay_read_arguments(int argc, char **argv, arguments *read, sd_options *options);

#endif
