/* Nodes and weights for the outer integral over a Dalitz variable. */
#ifndef SD_MANY_BODY_MESH_H
#define SD_MANY_BODY_MESH_H

#include "kinematics/gauss.h"
#include "many_body/dalitz.h"

typedef struct {
    double x[SD_GAUSS_POINTS], weight[SD_GAUSS_POINTS];
} sd_panel;

enum { SD_MOST_PANELS = 64 };

/* How far a pole is from the range [0, range] of its variable. */
static inline double sd_pole_distance(double complex pole, double range)
{
    const double x = creal(pole), outside = x < 0 ? -x : x > range ? x - range : 0.0;
    return cimag(pole) == 0.0 ? outside : sqrt(sd_sq(outside) + sd_sq(cimag(pole)));
}

/* Covers the range of x_t, for an integrand with square roots at both ends and these poles.
 * Returns the number of panels. */
int sd_lay_mesh(const sd_dalitz *plot, int t, const double complex *poles, int count,
                sd_panel panels[SD_MOST_PANELS]);

#endif
