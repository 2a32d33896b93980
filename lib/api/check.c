/* The report of `susydecay --check`. */
#include "api/call.h"
#include "api/handles.h"
#include "model/read.h"
#include "table/table.h"
#include "table/text.h"

/* The label stands before the first item only. */
static void put_list(sd_text *text, const char *label, const char *const *items, int count)
{
    if (count == 0)
        sd_put_format(text, "%-14snone\n", label);
    for (int i = 0; i < count; i++) {
        sd_put_format(text, "%-14s%s", i == 0 ? label : "", count > 1 ? "- " : "");
        sd_put_printable(text, items[i]);
        sd_put(text, "\n");
    }
}

static void put_report(sd_text *text, const sd_description *description, const sd_table *table)
{
    put_list(text, "Model:", (const char *[]){description->model}, 1);
    put_list(text, "Dialect:", (const char *[]){description->dialect}, 1);
    sd_put_format(text, "%-14s%.6g GeV\n", "Scale:", description->scale);
    sd_put_format(text, "%-14s%s\n", "Scheme:", table->origin.scheme);
    sd_put_format(text, "%-14s%d\n", "Parents:", table->decay_count);
    put_list(text, "Conventions:", description->conventions, description->convention_count);
    put_list(text, "Warnings:", (const char *const *)table->warnings, table->warning_count);
}

sd_status sd_spectrum_check(const sd_spectrum *spectrum, const sd_options *options, char **text)
{
    SD_REQUIRE_OUT(text);
    SD_REQUIRE(spectrum);
    /* Some warnings come up only in the calculation. */
    sd_table *table;
    const sd_status status = sd_compute_all(spectrum, options, &table);
    if (status != SD_OK)
        return status;

    sd_call call;
    sd_description description;
    sd_text report = {0};
    if (sd_call_begin(&call) &&
        sd_model_describe(spectrum->document, &description, &call.report) == SD_OK)
        put_report(&report, &description, table);
    sd_text_finish(&report, &call.report);
    *text = report.bytes;
    sd_table_free(table);
    return sd_call_end(&call);
}
