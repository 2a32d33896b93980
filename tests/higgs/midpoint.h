/* A slow rule on [0, 1] that tolerates singular ends: the midpoints of a tanh-sinh map. */
#ifndef TESTS_HIGGS_MIDPOINT_H
#define TESTS_HIGGS_MIDPOINT_H

#include "base/numeric.h"

typedef struct {
    double x, weight;
} node;

static inline node node_of(int i, int count)
{
    const double step = 5.6 / count, t = (i + 0.5) * step - 2.8, u = SD_PI / 2 * sinh(t);
    return (node){1 / (1 + exp(-2 * u)), step * SD_PI / 4 * cosh(t) / sd_sq(cosh(u))};
}

#endif
