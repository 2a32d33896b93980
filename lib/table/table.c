#include "table/table.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* Exact in the SI since 2019. */
static const double hbar = 6.582119569509066e-25; /* GeV s */
static const double speed_of_light = 299792458.0; /* m/s */

sd_table *sd_table_new(void)
{
    return calloc(1, sizeof(sd_table));
}

void sd_table_free(sd_table *table)
{
    if (!table)
        return;
    for (int i = 0; i < table->warning_count; i++)
        free(table->warnings[i]);
    free(table->warnings);
    free(table->channels);
    free(table->uncertainties);
    free(table);
}

const sd_decay *sd_table_find(const sd_table *table, int pdg)
{
    for (int i = 0; i < table->decay_count; i++)
        if (table->decays[i].pdg == pdg || -table->decays[i].pdg == pdg)
            return &table->decays[i];
    return NULL;
}

int sd_daughter_count(const sd_channel *channel)
{
    int count = 0;
    while (count < SD_MAX_DAUGHTERS && channel->daughters[count] != 0)
        count++;
    return count;
}

static int occurrences(int pdg, const int *list, int count)
{
    int found = 0;
    for (int i = 0; i < count; i++)
        found += list[i] == pdg;
    return found;
}

static bool has_final_state(const sd_channel *channel, const int *daughters, int count)
{
    if (sd_daughter_count(channel) != count)
        return false;
    for (int i = 0; i < count; i++)
        if (occurrences(daughters[i], channel->daughters, count) !=
            occurrences(daughters[i], daughters, count))
            return false;
    return true;
}

int sd_table_find_channel(const sd_table *table, const sd_decay *decay, const int *daughters,
                          int count)
{
    for (int i = 0; i < decay->count; i++)
        if (has_final_state(sd_channel_of(table, decay, i), daughters, count))
            return decay->first + i;
    return -1;
}

/* Clang may divide before it compares, and the host may trap a division by 0. */
double sd_lifetime(const sd_decay *decay)
{
    return decay->width > 0 ? hbar / fmax(decay->width, DBL_MIN) : INFINITY;
}

double sd_ctau(const sd_decay *decay)
{
    return speed_of_light * sd_lifetime(decay);
}
