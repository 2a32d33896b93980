/* Nodes and weights for the outer integral over a Dalitz variable. */
#ifndef SD_MANY_BODY_MESH_H
#define SD_MANY_BODY_MESH_H

#include "kinematics/gauss.h"
#include "many_body/dalitz.h"
#include "many_body/instruction_set.h"

typedef struct {
    double x[SD_GAUSS_POINTS], weight[SD_GAUSS_POINTS];
} sd_panel;

enum { SD_MOST_PANELS = 128 };

/* Covers the range of x_t, for an integrand with square roots at both ends and these poles.
 * Returns the number of panels. */
#define sd_lay_mesh SD_IN_THIS_COPY(sd_lay_mesh)
int sd_lay_mesh(const sd_dalitz *plot, int t, const double complex *poles, int count,
                sd_panel panels[SD_MOST_PANELS]);

#endif
