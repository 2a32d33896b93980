/* Writing a table. */
#include "api/call.h"
#include "api/file.h"
#include "api/handles.h"
#include "table/mend.h"
#include "table/modsel.h"
#include "table/write.h"

#include <stdlib.h>

static void put_spectrum(sd_text *text, const sd_document *document, const sd_table *table,
                         const sd_options *options, sd_report *report)
{
    if (options->modsel != SD_ON && options->mend != SD_ON) {
        sd_write_passed_through(text, document, table);
        return;
    }
    sd_document *copy =
        options->mend == SD_ON ? sd_mended(document, report) : sd_document_copy(document);
    if (!copy)
        sd_out_of_memory(report);
    else if (options->modsel != SD_ON || sd_fill_modsel(copy, table, report) == SD_OK)
        sd_write_passed_through(text, copy, table);
    sd_document_free(copy);
}

/* The text has no bytes if the report has an error. */
static sd_text written(const sd_table *table, const sd_spectrum *spectrum,
                       const sd_options *options, sd_report *report)
{
    sd_text text = {0};
    switch (options->format) {
    case SD_SLHA:
        if (spectrum && options->tables_only != SD_ON)
            put_spectrum(&text, spectrum->document, table, options, report);
        sd_write_slha(&text, table,
                      sd_switch_or(options->partial_widths, table->origin.partial_widths));
        break;
    case SD_JSON:
        sd_write_json(&text, table);
        break;
    case SD_SUMMARY:
        sd_write_summary(&text, table);
        break;
    }
    sd_text_finish(&text, report);
    return text;
}

sd_status sd_table_to_text(const sd_table *table, const sd_spectrum *spectrum,
                           const sd_options *options, char **text)
{
    SD_REQUIRE_OUT(text);
    SD_REQUIRE(table);
    sd_call call;
    if (sd_call_begin(&call))
        *text = written(table, spectrum, sd_options_or_defaults(options), &call.report).bytes;
    return sd_call_end(&call);
}

/* The output may replace the spectrum's own file only if it holds all that the file did. */
static sd_status protect_source(const sd_spectrum *spectrum, const sd_options *options,
                                const char *path, sd_report *report)
{
    if (!spectrum || !sd_is_same_file(spectrum->source, sd_identify_file(path)))
        return SD_OK;
    const bool has_events = sd_document_is_excerpt(spectrum->document);
    if (!has_events && options->format == SD_SLHA && options->tables_only != SD_ON)
        return SD_OK;
    return sd_fail(report, SD_ERROR_FILE,
                   "will not replace %.350s: its %s would be lost; write to another file", path,
                   has_events ? "events or other contents" : "spectrum");
}

sd_status sd_table_write_file(const sd_table *table, const sd_spectrum *spectrum,
                              const sd_options *options, const char *path)
{
    SD_REQUIRE(table && path);
    options = sd_options_or_defaults(options);
    sd_call call;
    if (sd_call_begin(&call) && protect_source(spectrum, options, path, &call.report) == SD_OK) {
        const sd_text text = written(table, spectrum, options, &call.report);
        if (text.bytes)
            sd_replace_file(path, text.bytes, text.size, &call.report);
        free(text.bytes);
    }
    return sd_call_end(&call);
}
