#include "table/write.h"

void sd_put_name(sd_text *text, const sd_table *table, int pdg)
{
    const char *name = sd_name_of(table->origin.naming, pdg);
    if (name)
        sd_put(text, name);
    else
        sd_put_integer(text, pdg, 0);
}

void sd_put_channel_name(sd_text *text, const sd_table *table, const sd_decay *decay,
                         const sd_channel *channel)
{
    sd_put_name(text, table, decay->pdg);
    sd_put(text, " ->");
    for (int i = 0, count = sd_daughter_count(channel); i < count; i++) {
        sd_put(text, " ");
        sd_put_name(text, table, channel->daughters[i]);
    }
}

static void put_channel(sd_text *text, const sd_table *table, const sd_decay *decay,
                        const sd_channel *channel)
{
    const double percent = 100 * sd_branching_ratio(decay, channel);
    sd_put_format(text, percent >= 0.01 ? "%10.3f" : "%10.1e", percent);
    if (table->uncertainties)
        sd_put_format(text, percent >= 0.01 ? " +- %7.3f" : " +- %7.1e",
                      100 * sd_uncertainty_of(table, channel).branching_ratio);
    sd_put_format(text, " %%   %.3e", channel->width);
    if (table->uncertainties)
        sd_put_format(text, " +- %.1e", sd_uncertainty_of(table, channel).width);
    sd_put(text, " GeV   ");
    sd_put_channel_name(text, table, decay, channel);
    sd_put(text, "\n");
}

static void put_decay(sd_text *text, const sd_table *table, const sd_decay *decay)
{
    sd_put(text, "\n");
    sd_put_name(text, table, decay->pdg);
    sd_put_format(text, " (%d)   mass %.6g GeV   ", decay->pdg, decay->mass);
    if (decay->count == 0) {
        sd_put(text, "stable\n");
        return;
    }
    sd_put_format(text, "width %.4g", decay->width);
    if (table->uncertainties)
        sd_put_format(text, " +- %.2g", decay->width_uncertainty);
    sd_put_format(text, " GeV   lifetime %.3g s   c tau %.3g m\n", sd_lifetime(decay),
                  sd_ctau(decay));
    for (int i = 0; i < decay->count; i++)
        put_channel(text, table, decay, sd_channel_of(table, decay, i));
}

void sd_write_summary(sd_text *text, const sd_table *table)
{
    sd_put_format(text, "susydecay %s, scheme %s\n", SD_VERSION, table->origin.scheme);
    for (int i = 0; i < table->warning_count; i++) {
        sd_put(text, "warning: ");
        sd_put_printable(text, table->warnings[i]);
        sd_put(text, "\n");
    }
    for (int i = 0; i < table->decay_count; i++)
        put_decay(text, table, &table->decays[i]);
}
