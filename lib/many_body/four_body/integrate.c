/* Sums a piece over the two masses of its chart. */
#include "many_body/four_body/pieces.h"

/* The sum over both rules, whose nodes wait here until they fill the lanes. `size` takes each term
 * as positive. */
typedef struct {
    double net, gross, size;
    int waiting;
    sd_lanes weight;
    sd_pole_set cascade[SD_LANES];
} sums;

static void add_waiting_nodes(sd_chart *chart, sums *sum)
{
    for (int l = sum->waiting; l < SD_LANES; l++) {
        chart->outer_mass[l] = chart->outer_mass[0];
        chart->inner_mass[l] = chart->inner_mass[0];
    }
    sd_begin_series(&chart->integrand, sum->cascade);
    sd_lanes density = {0};
    (sd_is_overlap(chart) ? sd_add_density_of_overlap : sd_add_density_of_chain)(chart, density);
    for (int l = 0; l < sum->waiting; l++) {
        const double term = sum->weight[l] * density[l];
        sum->net += term;
        sum->size += fabs(term);
        sum->gross += sum->cascade[l] ? 0.0 : term;
    }
    sum->waiting = 0;
}

static void add_inner_integral(sd_chart *chart, const sd_mass_rule *outer_rule, int outer_node,
                               sums *sum)
{
    const sd_mass_node outer = outer_rule->nodes[outer_node];
    const double weight = outer.weight / (2 * chart->integrand.decay->parent_mass);
    double range[2];
    (sd_is_overlap(chart) ? sd_inner_range_of_overlap : sd_inner_range_of_chain)(chart, outer.mass,
                                                                                 range);
    sd_mass_rule rule;
    sd_lay_rule(&chart->inner_axis, range[0], range[1], &rule);
    for (int n = 0; n < rule.count; n++) {
        const int l = sum->waiting++;
        sd_enter_node(outer_rule, outer_node, l, &chart->integrand);
        sd_enter_node(&rule, n, l, &chart->integrand);
        chart->outer_mass[l] = outer.mass;
        chart->inner_mass[l] = rule.nodes[n].mass;
        sum->weight[l] = weight * rule.nodes[n].weight;
        sum->cascade[l] = outer.cascade | rule.nodes[n].cascade;
        if (sum->waiting == SD_LANES)
            add_waiting_nodes(chart, sum);
    }
}

static sums sum_over_masses(sd_chart *chart)
{
    const sd_four_body *decay = chart->integrand.decay;
    const double low = sd_threshold_of(decay, chart->outer);
    sd_mass_rule rule;
    sd_lay_rule(&chart->outer_axis, low, low + sd_energy_release(decay), &rule);
    sums sum = {0};
    for (int n = 0; n < rule.count; n++)
        add_inner_integral(chart, &rule, n, &sum);
    if (sum.waiting > 0)
        add_waiting_nodes(chart, &sum);
    return sum;
}

sd_partial_width SD_IN_THIS_COPY(sd_integrate_piece)(const sd_plan *plan, const sd_piece *piece,
                                                     sd_resolution resolution, sd_chart *chart)
{
    sd_partial_width w = {0};
    if (!sd_fit_chart(plan, piece, resolution, chart, &w))
        return w;
    chart->calls = 0;
    const sums sum = sum_over_masses(chart);
    /* Both sides of a projected pole cancel, and so do a peak and its cascade. */
    w.size = sum.gross != sum.net ? fabs(sum.net) : sd_max(fabs(sum.net), sum.size / 2);
    w.net = sum.net;
    w.gross = sum.gross;
    w.calls = chart->calls;
    return w;
}
