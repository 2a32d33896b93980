/* The files of a batch. */
#ifndef SD_CLI_INPUTS_H
#define SD_CLI_INPUTS_H

#include "arguments.h"

#include <stddef.h>

typedef struct {
    char *name; /* as it was given, for messages */
    char *path; /* absolute, with no link or dots among its folders; NULL if they do not exist */
} input;

/* Starts as {0}. */
typedef struct {
    input *files; /* in the order of their paths, each once */
    size_t count, capacity;
    char *base; /* The innermost folder that holds all inputs, with a final slash. */
} input_list;

/* Takes the files that the call names or lists, and all in and below its folders but the hidden
 * ones and the folder `output`. A failure gives a message and false. */
bool susydecay_gather_inputs(const arguments *call, const char *output, input_list *inputs);

bool susydecay_is_input(const input_list *inputs, const char *path);
void susydecay_release_inputs(input_list *inputs);

bool susydecay_is_folder(const char *name);

#endif
