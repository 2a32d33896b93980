#include "api/call.h"
#include "api/handles.h"
#include "spectrum/weak_scale.h"
#include "table/text.h"

#include <stdlib.h>
#include <string.h>

/* Far above the size of any matrix of the accord. */
enum { MOST_ROWS = 99 };

/* Takes over `document`, which is NULL if memory ran out. */
static sd_status wrap(sd_document *document, sd_file_identity source, sd_spectrum **out)
{
    *out = document ? malloc(sizeof **out) : NULL;
    if (!*out) {
        sd_document_free(document);
        return sd_refuse(SD_ERROR_MEMORY, "out of memory");
    }
    **out = (sd_spectrum){document, source};
    return SD_OK;
}

sd_spectrum *sd_spectrum_new(void)
{
    sd_spectrum *spectrum;
    wrap(sd_document_new(), (sd_file_identity){0}, &spectrum);
    return spectrum;
}

sd_status sd_spectrum_read_file(const char *path, sd_spectrum **out)
{
    SD_REQUIRE_OUT(out);
    SD_REQUIRE(path);
    sd_call call;
    sd_document *document = NULL;
    if (sd_call_begin(&call)) {
        if (strcmp(path, "-") == 0)
            sd_document_read_stream(stdin, &document, &call.report);
        else
            sd_document_read_file(path, &document, &call.report);
    }
    const sd_status status = sd_call_end(&call);
    return status == SD_OK ? wrap(document, sd_identify_file(path), out) : status;
}

sd_status sd_spectrum_read_bytes(const char *bytes, size_t size, sd_spectrum **out)
{
    SD_REQUIRE_OUT(out);
    SD_REQUIRE(bytes);
    sd_call call;
    sd_document *document = NULL;
    if (sd_call_begin(&call))
        sd_document_read_bytes(bytes, size, &document, &call.report);
    const sd_status status = sd_call_end(&call);
    return status == SD_OK ? wrap(document, (sd_file_identity){0}, out) : status;
}

sd_status sd_spectrum_read_text(const char *text, sd_spectrum **out)
{
    SD_REQUIRE_OUT(out);
    SD_REQUIRE(text);
    return sd_spectrum_read_bytes(text, strlen(text), out);
}

sd_status sd_spectrum_copy(const sd_spectrum *spectrum, sd_spectrum **out)
{
    SD_REQUIRE_OUT(out);
    SD_REQUIRE(spectrum);
    return wrap(sd_document_copy(spectrum->document), spectrum->source, out);
}

sd_status sd_spectrum_from_weak_scale(const sd_spectrum *card, sd_spectrum **out)
{
    SD_REQUIRE_OUT(out);
    SD_REQUIRE(card);
    sd_call call;
    sd_document *document = NULL;
    if (sd_call_begin(&call))
        document = sd_weak_scale_spectrum(card->document, &call.report);
    const sd_status status = sd_call_end(&call);
    return status == SD_OK ? wrap(document, card->source, out) : status;
}

void sd_spectrum_free(sd_spectrum *spectrum)
{
    if (spectrum)
        sd_document_free(spectrum->document);
    free(spectrum);
}

sd_status sd_spectrum_get(const sd_spectrum *spectrum, const char *block, int i, int j,
                          double *value)
{
    SD_REQUIRE(spectrum && block && value);
    sd_call call;
    if (sd_call_begin(&call) && !sd_document_get(spectrum->document, block, i, j, value))
        sd_fail(&call.report, SD_ERROR_NOT_FOUND, "the spectrum has no entry (%d, %d) in Block %s",
                i, j, block);
    return sd_call_end(&call);
}

sd_status sd_spectrum_get_scale(const sd_spectrum *spectrum, const char *block, double *gev)
{
    SD_REQUIRE(spectrum && block && gev);
    sd_call call;
    if (sd_call_begin(&call) && !sd_document_get_scale(spectrum->document, block, gev))
        sd_fail(&call.report, SD_ERROR_NOT_FOUND, "the spectrum has no scale for Block %s", block);
    return sd_call_end(&call);
}

sd_status sd_spectrum_set(sd_spectrum *spectrum, const char *block, int i, int j, double value)
{
    SD_REQUIRE(spectrum && block);
    sd_call call;
    if (sd_call_begin(&call))
        sd_document_set(spectrum->document, block, i, j, value, &call.report);
    return sd_call_end(&call);
}

sd_status sd_spectrum_set_scale(sd_spectrum *spectrum, const char *block, double gev)
{
    SD_REQUIRE(spectrum && block);
    sd_call call;
    if (sd_call_begin(&call))
        sd_document_set_scale(spectrum->document, block, gev, &call.report);
    return sd_call_end(&call);
}

/* Looked at first, so that a bad value leaves no block half set. */
static bool are_finite(const char *block, const double *values, int count, sd_report *report)
{
    for (int k = 0; values && k < count; k++)
        if (!isfinite(values[k]))
            sd_fail(report, SD_ERROR_ARGUMENT, "Block %s: the value at position %d is %g", block, k,
                    values[k]);
    return report->status == SD_OK;
}

sd_status sd_spectrum_set_entries(sd_spectrum *spectrum, const char *block, int count,
                                  const int *indices, const double *values)
{
    SD_REQUIRE(spectrum && block && (count == 0 || (indices && values)));
    if (count < 0)
        return sd_refuse(
            SD_ERROR_ARGUMENT,
            "Block %s: give as many indices as values, and a count that is not negative", block);
    sd_call call;
    if (sd_call_begin(&call) && are_finite(block, values, count, &call.report))
        for (int k = 0; k < count && call.report.status == SD_OK; k++)
            sd_document_set(spectrum->document, block, indices[k], 0, values[k], &call.report);
    return sd_call_end(&call);
}

/* Without `values`, zeroes the entries that exist. */
static void fill(sd_document *document, const char *block, int rows, int columns,
                 const double *values, sd_report *report)
{
    for (int k = 0; k < rows * columns && report->status == SD_OK; k++) {
        const int i = k / columns + 1, j = k % columns + 1;
        double old;
        if (values || sd_document_get(document, block, i, j, &old))
            sd_document_set(document, block, i, j, values ? values[k] : 0, report);
    }
}

sd_status sd_spectrum_set_matrix(sd_spectrum *spectrum, const char *block, int rows, int columns,
                                 const double *real, const double *imaginary)
{
    SD_REQUIRE(spectrum && block && real);
    if (rows < 1 || rows > MOST_ROWS || columns < 1 || columns > MOST_ROWS)
        return sd_refuse(SD_ERROR_ARGUMENT, "Block %s cannot be a %d x %d matrix", block, rows,
                         columns);
    char partner[SD_MESSAGE_SIZE];
    snprintf(partner, sizeof partner, "IM%s", block);
    sd_call call;
    if (sd_call_begin(&call) && are_finite(block, real, rows * columns, &call.report) &&
        are_finite(partner, imaginary, rows * columns, &call.report)) {
        fill(spectrum->document, block, rows, columns, real, &call.report);
        fill(spectrum->document, partner, rows, columns, imaginary, &call.report);
    }
    return sd_call_end(&call);
}

sd_status sd_spectrum_to_text(const sd_spectrum *spectrum, char **text)
{
    SD_REQUIRE_OUT(text);
    SD_REQUIRE(spectrum);
    sd_call call;
    sd_text written = {0};
    if (sd_call_begin(&call))
        sd_document_write(spectrum->document, sd_text_sink, &written);
    sd_text_finish(&written, &call.report);
    *text = written.bytes;
    return sd_call_end(&call);
}
