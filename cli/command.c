#include "command.h"

#include "batch.h"
#include "single.h"

#include <stdio.h>
#include <stdlib.h>

static int run(const arguments *call, const sd_options *options)
{
    char version[64];
    switch (call->task) {
    case SHOW_HELP:
        return susydecay_print(susydecay_help);
    case SHOW_VERSION:
        snprintf(version, sizeof version, "susydecay %s\n", sd_version());
        return susydecay_print(version);
    default:
        return call->folder ? susydecay_batch(call, options) : susydecay_process(call, options);
    }
}

int susydecay_command(int argc, char **argv)
{
    sd_options *options = sd_options_new();
    arguments call = {.inputs = calloc((size_t)argc + 1, sizeof *call.inputs)};
    int result = REFUSAL;
    if (!options || !call.inputs)
        susydecay_tell(NULL, "error", "out of memory");
    else if (susydecay_read_arguments(argc, argv, &call, options))
        result = run(&call, options);
    else
        result = WRONG_CALL;
    free(call.inputs);
    sd_options_free(options);
    return result;
}
