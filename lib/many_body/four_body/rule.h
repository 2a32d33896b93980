/* Nodes and weights for the integral over the squared mass of a group of daughters. */
#ifndef SD_MANY_BODY_FOUR_BODY_RULE_H
#define SD_MANY_BODY_FOUR_BODY_RULE_H

#include "many_body/four_body/amplitude.h"

enum { SD_MOST_NODES = 512 };

/* What shapes a rule. */
typedef struct {
    const sd_group_pole *poles; /* the decay's table */
    /* The cascades through these are subtracted. The nodes crowd around them, but for a lone
     * resonance. */
    sd_pole_set resolved;
    /* These occur only to the first power, and are integrated exactly against the polynomial
     * through the nodes. They need no nodes of their own, however narrow they are. */
    sd_pole_set projected;
    /* Resonances of the other mass. Each closes where the two masses add up to `closing_sum`, give
     * or take `smear`, and there the integrand changes as fast as at a pole. */
    sd_pole_set closing;
    double closing_sum, smear;
    /* The rule has `intervals` steps and more for each pole, all times `fineness`. */
    double intervals, fineness;
} sd_axis;

typedef struct {
    double mass, weight;
    sd_pole_set cascade; /* If not empty, the node is on this pole, and takes away its cascade. */
} sd_mass_node;

typedef struct {
    const sd_axis *axis;
    int count;
    sd_mass_node nodes[SD_MOST_NODES];
    double complex alias[SD_MOST_POLES];
} sd_mass_rule;

/* For masses from `low` to `high`, and an integrand that vanishes at both. */
#define sd_lay_rule SD_IN_THIS_COPY(sd_lay_rule)
void sd_lay_rule(const sd_axis *axis, double low, double high, sd_mass_rule *rule);

/* Gives one lane of the integrand the propagators that go with node n. */
static inline void sd_enter_node(const sd_mass_rule *rule, int n, int lane, sd_integrand *integrand)
{
    const double sign = n & 1 ? -1.0 : 1.0;
    for (sd_pole_set set = rule->axis->projected; set; set &= set - 1) {
        const int i = sd_first_pole(set);
        integrand->propagator[i].residue.re[lane] = 1 + sign * creal(rule->alias[i]);
        integrand->propagator[i].residue.im[lane] = sign * cimag(rule->alias[i]);
    }
}

#endif
