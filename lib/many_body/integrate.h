/* The integral of interferences over the Dalitz plot. */
#ifndef SD_MANY_BODY_INTEGRATE_H
#define SD_MANY_BODY_INTEGRATE_H

#include "many_body/mesh.h"

/* Re[(real + i imaginary) P_outer conj(P_inner)], for propagators P = 1/(variable - pole). The
 * polynomials are in x = x_t and in y, which is x_2 for t = 1 and otherwise x_1. */
typedef struct {
    int outer, inner;
    sd_polynomial real, imaginary;
} sd_interference;

/* The terms whose inner propagator is this one, in another variable than x_t. */
typedef struct {
    int spectator, count;
    double complex pole;
    double distance; /* of the pole, over its range */
} sd_crossing;

/* Terms whose outer propagators are in x_t. */
typedef struct {
    const sd_dalitz *plot;
    int t, pole_count, direct_count, crossing_count;
    bool has_imaginary;
    double complex poles[SD_MOST_DIAGRAMS]; /* in x_t; `outer` is an index of these */
    sd_crossing crossings[SD_MOST_DIAGRAMS];
    /* First the direct terms, whose `inner` is such an index too; then each crossing's. */
    sd_interference terms[SD_MOST_DIAGRAMS * (SD_MOST_DIAGRAMS + 1) / 2];
} sd_integrand;

/* The integral, less the cascades: the squares of resonant diagrams, with their line shapes
 * narrowed to pi delta(s - m^2)/(m width). */
#define sd_integrate SD_IN_THIS_COPY(sd_integrate)
double sd_integrate(const sd_integrand *f);

#endif
