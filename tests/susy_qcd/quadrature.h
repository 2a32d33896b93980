/* Slow, plain integration over the unit interval. */
#ifndef TESTS_NLO_QUADRATURE_H
#define TESTS_NLO_QUADRATURE_H

#include "kinematics/gauss.h"

/* The Gauss rule on each of several equal panels of [0, 1]. */
typedef struct {
    double x, weight;
} node;

static inline node node_of(int i, int count)
{
    const int panels = count / SD_GAUSS_POINTS, panel = i / SD_GAUSS_POINTS;
    return (node){(panel + sd_gauss_nodes[i % SD_GAUSS_POINTS]) / panels,
                  sd_gauss_weights[i % SD_GAUSS_POINTS] / panels};
}

#endif
