#include "table/write.h"

#include <math.h>

/* Raised only by a change that would break a reader; new keys do not. */
enum { LAYOUT = 1 };

/* As in the other formats, what is not printable ASCII becomes a question mark. */
static void put_string(sd_text *text, const char *string)
{
    sd_put(text, "\"");
    for (; *string; string++) {
        if (*string == '"' || *string == '\\')
            sd_put(text, "\\");
        sd_put_printable(text, (char[]){*string, '\0'});
    }
    sd_put(text, "\"");
}

/* With all digits; JSON has no infinity. */
static void put_member(sd_text *text, const char *key, double value)
{
    if (isfinite(value))
        sd_put_format(text, "\"%s\": %.17g, ", key, value);
    else
        sd_put_format(text, "\"%s\": null, ", key);
}

static void put_channel(sd_text *text, const sd_table *table, const sd_decay *decay,
                        const sd_channel *channel)
{
    sd_put(text, "{");
    put_member(text, "branching_ratio", sd_branching_ratio(decay, channel));
    put_member(text, "width", channel->width);
    if (table->uncertainties) {
        const sd_uncertainty u = sd_uncertainty_of(table, channel);
        put_member(text, "branching_ratio_uncertainty", u.branching_ratio);
        put_member(text, "width_uncertainty", u.width);
    }
    sd_put(text, "\"daughters\": [");
    for (int i = 0, count = sd_daughter_count(channel); i < count; i++) {
        sd_put(text, i ? ", " : "");
        sd_put_integer(text, channel->daughters[i], 0);
    }
    sd_put(text, "], \"name\": \"");
    sd_put_channel_name(text, table, decay, channel);
    sd_put(text, "\"}");
}

static void put_decay(sd_text *text, const sd_table *table, const sd_decay *decay)
{
    sd_put_format(text, "{\"pdg\": %d, \"name\": \"", decay->pdg);
    sd_put_name(text, table, decay->pdg);
    sd_put(text, "\", ");
    put_member(text, "mass", decay->mass);
    put_member(text, "width", decay->width);
    if (table->uncertainties)
        put_member(text, "width_uncertainty", decay->width_uncertainty);
    put_member(text, "lifetime", sd_lifetime(decay));
    put_member(text, "ctau", sd_ctau(decay));
    sd_put(text, "\"channels\": [");
    for (int i = 0; i < decay->count; i++) {
        sd_put(text, i ? ",\n      " : "\n      ");
        put_channel(text, table, decay, sd_channel_of(table, decay, i));
    }
    sd_put(text, "]}");
}

void sd_write_json(sd_text *text, const sd_table *table)
{
    sd_put_format(text,
                  "{\n  \"program\": \"susydecay\",\n  \"version\": \"%s\",\n  \"layout\": %d,\n"
                  "  \"scheme\": \"%s\",\n  \"warnings\": [",
                  SD_VERSION, LAYOUT, table->origin.scheme);
    for (int i = 0; i < table->warning_count; i++) {
        sd_put(text, i ? ",\n    " : "\n    ");
        put_string(text, table->warnings[i]);
    }
    sd_put(text, "],\n  \"parents\": [");
    for (int i = 0; i < table->decay_count; i++) {
        sd_put(text, i ? ",\n    " : "\n    ");
        put_decay(text, table, &table->decays[i]);
    }
    sd_put(text, "]\n}\n");
}
