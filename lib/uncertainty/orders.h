/* The usual size of the orders that a width lacks, from its particles and their masses. */
#ifndef SD_UNCERTAINTY_ORDERS_H
#define SD_UNCERTAINTY_ORDERS_H

#include "model/model.h"
#include "qcd/running.h"
#include "table/table.h"

/* The relative size of a loop without large logarithms: about alpha_2 and alpha_s. */
#define SD_ELECTROWEAK_LOOP 0.03
#define SD_STRONG_LOOP 0.10

/* A relative uncertainty. The channels of one parent with equal `kind` lack the same loops. */
typedef struct {
    double size;
    int kind[SD_MAX_DAUGHTERS];
} sd_missing_order;

enum {
    SD_ELECTROWEAK_ORDER, /* whose kind does not depend on the quarks, leptons and hadrons */
    SD_OWN_ORDER,         /* QCD, and what else belongs to a family of modes */
    SD_ORDERS
};

/* `noted` is what the mode's family has noted (decays/parent.h), or 0. It stands for the order of
 * its own; for a Higgs boson or the top it includes the electroweak one but for its logarithms. */
void sd_find_missing_orders(const sd_model *model, const sd_qcd *qcd, const sd_decay *decay,
                            const sd_channel *channel, double noted,
                            sd_missing_order orders[SD_ORDERS]);

#endif
