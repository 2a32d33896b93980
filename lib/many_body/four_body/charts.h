/* Four-body phase space as three successive two-body decays. */
#ifndef SD_MANY_BODY_FOUR_BODY_CHARTS_H
#define SD_MANY_BODY_FOUR_BODY_CHARTS_H

#include "many_body/four_body/amplitude.h"
#include "many_body/four_body/rule.h"

/* The coordinates are the masses of two groups, the direction in which the outer group decays, and
 * the angle at which the inner one does. */
typedef struct {
    sd_group outer; /* a pair */
    sd_group inner; /* the other pair, or a triple that contains the outer one */
    sd_pole_list outer_poles, inner_poles;
    /* The distance of the nearest pole in any other mass, and in one that splits the outer pair. */
    double foreign, crossed;
} sd_chart;

/* The integral of a share of the squared amplitude, less the cascades through the chart's poles. */
double sd_integrate_chart(const sd_chart *chart, sd_share share, sd_squarer *square);

#endif
