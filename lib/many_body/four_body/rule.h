/* Nodes and weights for the integral over the squared mass of a group of daughters. */
#ifndef SD_MANY_BODY_FOUR_BODY_RULE_H
#define SD_MANY_BODY_FOUR_BODY_RULE_H

#include "many_body/four_body/poles.h"

enum { SD_MOST_POLES = 8, SD_MOST_NODES = 160 };

/* The poles that shape a rule. */
typedef struct {
    const sd_group_pole *at[SD_MOST_POLES];
    int count;
} sd_pole_list;

typedef struct {
    double mass, weight;
    /* If not NULL, the node is on this pole, and takes away the cascade through it. */
    const sd_group_pole *cascade;
} sd_mass_node;

/* For masses from `low` to `high`, and an integrand that vanishes at both. It has `intervals` steps
 * and more for each pole, all times `fineness`. Returns the number of nodes. */
int sd_lay_rule(double low, double high, int intervals, double fineness, const sd_pole_list *poles,
                sd_mass_node nodes[SD_MOST_NODES]);

#endif
