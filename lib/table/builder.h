/* Filling a table, one parent at a time. */
#ifndef SD_TABLE_BUILDER_H
#define SD_TABLE_BUILDER_H

#include "susydecay.h"

enum { SD_MOST_DAUGHTERS = SD_MAX_DAUGHTERS };

/* Parents may come in any order. These fail only for want of memory. */
sd_status sd_table_open_parent(sd_table *table, int pdg, double mass);
sd_status sd_table_add_channel(sd_table *table, const int *daughters, int count, double width);

/* Sums the channels, sorts them, and applies the cut on the branching ratio. */
void sd_table_close_parent(sd_table *table, double min_br);

/* Gives back the room that the channels do not need, since a batch keeps many tables. */
void sd_table_trim(sd_table *table);

#endif
