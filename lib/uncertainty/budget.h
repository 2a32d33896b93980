/* The uncertainties of one parent: independent sources, which add in quadrature. */
#ifndef SD_UNCERTAINTY_BUDGET_H
#define SD_UNCERTAINTY_BUDGET_H

#include "base/arena.h"
#include "table/table.h"
#include "uncertainty/orders.h"

/* How much of the step from a width to its varied value counts; signed. */
typedef double sd_measure(double width, double varied);

/* The next two add to the uncertainties of an unstable `decay` and of its channels in `table`.
 * `reference` has the same widths, with next to no cut and with off-shell bosons in one piece. */

/* The difference to a calculation with another choice. It moves all channels at once. */
void sd_budget_variation(sd_table *table, sd_decay *decay, const sd_table *reference,
                         const sd_table *varied, sd_measure *measure);

/* A missing order, given for each channel of the decay in `reference`. */
void sd_budget_order(sd_table *table, sd_decay *decay, const sd_table *reference,
                     const sd_missing_order *orders, sd_arena *arena);

/* Limits the uncertainty of each branching ratio to the room that it has, and drops what is only
 * rounding where a symmetry fixes the ratio. */
void sd_budget_close(sd_table *table, const sd_decay *decay);

#endif
