/* The command line. */
#ifndef SD_CLI_ARGUMENTS_H
#define SD_CLI_ARGUMENTS_H

#include <stdbool.h>
#include <susydecay.h>

typedef enum { COMPUTE, CHECK, SHOW_HELP, SHOW_VERSION } task;

typedef struct {
    task task;
    const char *input, *output; /* "-" for the standard streams */
} arguments;

extern const char susydecay_help[];

/* Flags that the library knows go into `options`. A wrong call gives a message and false. */
bool susydecay_read_arguments(int argc, char **argv, arguments *read, sd_options *options);

#endif
