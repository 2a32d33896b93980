/* Rules for the angles of four-body phase space. */
#ifndef SD_MANY_BODY_FOUR_BODY_ANGLES_H
#define SD_MANY_BODY_FOUR_BODY_ANGLES_H

#include "base/numeric.h"

enum { SD_MOST_ANGLES = 20 };

/* Gauss-Legendre on [-1, 1], with weights that sum to 1. */
typedef struct {
    int count;
    double node[SD_MOST_ANGLES], weight[SD_MOST_ANGLES];
} sd_legendre_rule;

/* Of at most SD_MOST_ANGLES nodes. */
void sd_lay_legendre_rule(int count, sd_legendre_rule *rule);

typedef struct {
    double x, z, weight;
    double projector; /* see sd_legendre_q() */
} sd_direction;

/* For the mean over a sphere of a function that is even in y. */
typedef struct {
    int count, rings;
    sd_direction at[4 * SD_MOST_ANGLES];
} sd_sphere_rule;

/* Rings around the z axis, each with at most four azimuths. */
void sd_lay_sphere_rule(int rings, int azimuths, sd_sphere_rule *rule);

/* Legendre's function of the second kind, Q_n. A pole 1/(place - z) that occurs to the first power
 * is integrated exactly against the polynomial through n rings, if in each direction it is
 * multiplied by 1 + projector Q_n(place). */
double complex sd_legendre_q(int n, double complex place);

#endif
