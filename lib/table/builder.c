#include "table/builder.h"

#include "table/table.h"

#include <math.h>
#include <stdlib.h>

/* Enough for most spectra. */
enum { FIRST_CAPACITY = 1024 };

sd_status sd_table_open_parent(sd_table *table, int pdg, double mass)
{
    if (table->decay_count == SD_PARTICLES)
        return SD_ERROR_MEMORY;
    int place = table->decay_count++;
    for (; place > 0 && table->decays[place - 1].pdg > pdg; place--)
        table->decays[place] = table->decays[place - 1];
    table->decays[place] = (sd_decay){.pdg = pdg, .mass = mass, .first = table->channel_count};
    table->open = place;
    return SD_OK;
}

static bool resize(sd_table *table, int capacity)
{
    sd_channel *channels = realloc(table->channels, (size_t)capacity * sizeof *channels);
    if (!channels)
        return false;
    table->channels = channels;
    table->channel_capacity = capacity;
    return true;
}

sd_status sd_table_add_channel(sd_table *table, const int *daughters, int count, double width)
{
    const int room = table->channel_capacity;
    if (table->channel_count == room && !resize(table, room ? 2 * room : FIRST_CAPACITY))
        return SD_ERROR_MEMORY;
    sd_channel *channel = &table->channels[table->channel_count++];
    for (int i = 0; i < SD_MAX_DAUGHTERS; i++)
        channel->daughters[i] = i < count ? daughters[i] : 0;
    channel->width = width;
    table->decays[table->open].count++;
    return SD_OK;
}

/* Moves the channels that reach `least` to the front, by falling width; equal ones stay in order.
 * The lists are short enough for insertion. */
static int sort_and_cut(sd_channel *channels, int count, double least)
{
    int kept = 0;
    for (int i = 0; i < count; i++) {
        const sd_channel channel = channels[i];
        if (!(channel.width >= least && channel.width > 0))
            continue;
        int place = kept++;
        for (; place > 0 && channels[place - 1].width < channel.width; place--)
            channels[place] = channels[place - 1];
        channels[place] = channel;
    }
    return kept;
}

void sd_table_close_parent(sd_table *table, double min_br)
{
    sd_decay *decay = &table->decays[table->open];
    if (decay->count == 0)
        return;
    sd_channel *channels = table->channels + decay->first;
    double total = 0, largest = 0, listed = 0;
    for (int i = 0; i < decay->count; i++) {
        total += channels[i].width >= 0 ? channels[i].width : NAN;
        largest = channels[i].width > largest ? channels[i].width : largest;
    }
    /* Whatever the cut, an unstable particle keeps its leading channel and the conjugate. */
    decay->count = sort_and_cut(channels, decay->count, fmin(min_br * total, largest * (1 - 1e-9)));
    for (int i = 0; i < decay->count; i++)
        listed += channels[i].width;
    decay->width = total;
    decay->listed = listed;
    table->channel_count = decay->first + decay->count;
}

void sd_table_trim(sd_table *table)
{
    if (table->channel_count > 0)
        (void)resize(table, table->channel_count); /* The larger block serves as well. */
}
