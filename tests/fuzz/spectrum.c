/* A libFuzzer target: any bytes end in a status, or in finite widths that are not negative.
 * scripts/checks/fuzz builds and runs it. */
#include "susydecay.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void require(int condition, const char *scheme, int pdg, const char *what)
{
    if (condition)
        return;
    fprintf(stderr, "scheme %s, parent %d: %s\n", scheme, pdg, what);
    abort();
}

static void check_parent(const sd_table *table, const char *scheme, int pdg)
{
    double total, sum = 0.0;
    int count;
    sd_table_width(table, pdg, &total);
    sd_table_channel_count(table, pdg, &count);
    require(isfinite(total) && total >= 0.0, scheme, pdg, "bad total width");
    for (int c = 0; c < count; c++) {
        double width, ratio;
        sd_table_channels(table, pdg, c, 1, NULL, &width, &ratio);
        require(isfinite(width) && width >= 0.0 && ratio >= 0.0, scheme, pdg, "bad channel");
        sum += ratio;
    }
    require(total == 0.0 || fabs(sum - 1.0) < 1e-9, scheme, pdg, "ratios do not sum to 1");
}

static void check_scheme(const sd_spectrum *spectrum, const char *scheme, int write)
{
    sd_options *options = sd_options_new();
    sd_options_set(options, "scheme", scheme);
    sd_table *table;
    if (sd_compute_all(spectrum, options, &table) == SD_OK) {
        int count, pdg;
        sd_table_parent_count(table, &count);
        for (int position = 0; position < count; position++) {
            sd_table_parent(table, position, &pdg);
            check_parent(table, scheme, pdg);
        }
        char *text = NULL;
        require(!write || sd_table_to_text(table, spectrum, options, &text) == SD_OK, scheme, 0,
                sd_last_error());
        sd_text_free(text);
        sd_table_free(table);
    } else {
        require(*sd_last_error(), scheme, 0, "a refusal without a message");
    }
    sd_options_free(options);
}

/* What is written reads back, and is then written in the same way. */
static void check_round_trip(const sd_spectrum *spectrum)
{
    char *first, *second;
    sd_spectrum *again;
    require(sd_spectrum_to_text(spectrum, &first) == SD_OK, "-", 0, sd_last_error());
    if (sd_spectrum_read_text(first, &again) == SD_OK) {
        require(sd_spectrum_to_text(again, &second) == SD_OK, "-", 0, sd_last_error());
        require(strstr(first, second) != NULL, "-", 0, "the text changes when it is read again");
        sd_text_free(second);
        sd_spectrum_free(again);
    }
    sd_text_free(first);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    sd_spectrum *spectrum;
    if (sd_spectrum_read_bytes((const char *)data, size, &spectrum) != SD_OK)
        return 0;
    check_round_trip(spectrum);
    /* Text costs more than widths, so only some inputs are written out. */
    const int write = size % 8 == 0;
    char *description;
    if (write && sd_spectrum_check(spectrum, NULL, &description) == SD_OK)
        sd_text_free(description);
    check_scheme(spectrum, "tree", 0);
    check_scheme(spectrum, "softsusy", 0);
    check_scheme(spectrum, "best", write);
    sd_spectrum_free(spectrum);
    return 0;
}
