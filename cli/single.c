#include "single.h"

#include "inputs.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static bool is_standard_stream(const char *path)
{
    return strcmp(path, "-") == 0;
}

/* A message may quote the file, whose control characters must not reach the terminal. */
void susydecay_tell(const char *path, const char *kind, const char *message)
{
    char line[1024];
    const bool named = path && !is_standard_stream(path);
    snprintf(line, sizeof line, "%.400s%s%s: %s", named ? path : "", named ? ": " : "", kind,
             message);
    for (char *c = line; *c; c++)
        if ((unsigned char)*c < ' ' || *c == 0x7f)
            *c = '?';
    fprintf(stderr, "susydecay: %s\n", line);
}

static int refuse(sd_status status, const char *input)
{
    susydecay_tell(status == SD_ERROR_FILE ? NULL : input, "error",
                   sd_last_error()); /* It has its path. */
    if (susydecay_is_folder(input))
        susydecay_tell(NULL, "note", "for every spectrum in a folder, give --output-dir");
    return REFUSAL;
}

int susydecay_print(const char *text)
{
    if (fputs(text, stdout) != EOF && fflush(stdout) == 0)
        return SUCCESS;
    fprintf(stderr, "susydecay: error: cannot write to standard output: %s\n", strerror(errno));
    return REFUSAL;
}

static void tell_warnings(const sd_table *table, const char *input)
{
    int count = 0;
    const char *warning;
    sd_table_warning_count(table, &count);
    for (int i = 0; i < count; i++)
        if (sd_table_warning(table, i, &warning) == SD_OK)
            susydecay_tell(input, "warning", warning);
}

/* Leaves in *text what is to be printed, unless it goes to a file. */
static sd_status compute(const sd_spectrum *spectrum, const arguments *call,
                         const sd_options *options, char **text)
{
    sd_table *table;
    sd_status status = sd_compute_all(spectrum, options, &table);
    if (status != SD_OK)
        return status;
    tell_warnings(table, call->input);
    if (is_standard_stream(call->output))
        status = sd_table_to_text(table, spectrum, options, text);
    else
        status = sd_table_write_file(table, spectrum, options, call->output);
    sd_table_free(table);
    return status;
}

static sd_status read_spectrum(const arguments *call, sd_spectrum **spectrum)
{
    sd_status status = sd_spectrum_read_file(call->input, spectrum);
    if (status == SD_OK && call->weak_scale) {
        sd_spectrum *card = *spectrum;
        status = sd_spectrum_from_weak_scale(card, spectrum);
        sd_spectrum_free(card);
    }
    return status;
}

int susydecay_process(const arguments *call, const sd_options *options)
{
    if (is_standard_stream(call->input) && isatty(STDIN_FILENO))
        fputs("susydecay: reading a spectrum from the terminal; see 'susydecay --help'\n", stderr);
    sd_spectrum *spectrum;
    char *text = NULL;
    sd_status status = read_spectrum(call, &spectrum);
    if (status == SD_OK)
        status = call->task == CHECK ? sd_spectrum_check(spectrum, options, &text)
                                     : compute(spectrum, call, options, &text);
    sd_spectrum_free(spectrum);
    if (status != SD_OK)
        return refuse(status, call->input);
    const int result = text ? susydecay_print(text) : SUCCESS;
    sd_text_free(text);
    return result;
}
