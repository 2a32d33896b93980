/* Off-shell W and Z bosons written as their decay products, for programs that close a channel
 * whose daughters outweigh the parent. */
#ifndef SD_TABLE_OFF_SHELL_H
#define SD_TABLE_OFF_SHELL_H

#include "base/report.h"
#include "model/model.h"

/* Shares each line X -> W W or Z Z below its threshold among the lines X -> V f f', or among four
 * fermions if neither boson can be on shell. The total widths stay as they are. */
sd_status sd_split_off_shell(sd_table *table, const sd_model *model, double min_br,
                             sd_report *report);

#endif
