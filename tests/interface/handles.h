/* Calls of the public interface that must succeed. The caller frees what they return. */
#ifndef TESTS_INTERFACE_HANDLES_H
#define TESTS_INTERFACE_HANDLES_H

#include "../support/suite.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <susydecay.h>

enum { GLUINO = 1000021, LIGHTEST_NEUTRALINO = 1000022, CHARGINO = 1000024, STOP = 1000006 };

static const char *const example_names[] = {"cmssm", "nmssm", "gmsb", "heavy-squarks"};
enum { EXAMPLES = sizeof example_names / sizeof *example_names };

#define assert_ok(call) ck_assert_msg((call) == SD_OK, "%s: %s", #call, sd_last_error())

#define assert_fails(call, status, part_of_message)                                                \
    do {                                                                                           \
        ck_assert_int_eq((call), (status));                                                        \
        ck_assert_msg(strstr(sd_last_error(), (part_of_message)), "%s", sd_last_error());          \
    } while (0)

static inline sd_spectrum *example(const char *name)
{
    sd_spectrum *spectrum;
    assert_ok(sd_spectrum_read_file(spectrum_path(name).text, &spectrum));
    return spectrum;
}

static inline sd_options *option(const char *name, const char *value)
{
    sd_options *options = sd_options_new();
    assert_ok(sd_options_set(options, name, value));
    return options;
}

/* Frees the spectrum and the options. */
static inline sd_table *computed(sd_spectrum *spectrum, sd_options *options)
{
    sd_table *table;
    assert_ok(sd_compute_all(spectrum, options, &table));
    sd_spectrum_free(spectrum);
    sd_options_free(options);
    return table;
}

static inline double width_of(const sd_table *table, int pdg)
{
    double width;
    assert_ok(sd_table_width(table, pdg, &width));
    return width;
}

static inline bool are_identical(const sd_table *a, const sd_table *b)
{
    char *bytes[2] = {NULL, NULL};
    size_t size[2];
    const bool same = sd_table_pack(a, &bytes[0], &size[0]) == SD_OK &&
                      sd_table_pack(b, &bytes[1], &size[1]) == SD_OK && size[0] == size[1] &&
                      memcmp(bytes[0], bytes[1], size[0]) == 0;
    sd_text_free(bytes[0]);
    sd_text_free(bytes[1]);
    return same;
}

#endif
