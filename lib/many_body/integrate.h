/* The integral of interferences over the Dalitz plot. */
#ifndef SD_MANY_BODY_INTEGRATE_H
#define SD_MANY_BODY_INTEGRATE_H

#include "many_body/mesh.h"

/* Re[(real + i imaginary) / ((x_outer - pole[outer]) conj(x_inner - pole[inner]))] */
typedef struct {
    int outer, inner; /* diagrams */
    sd_polynomial real, imaginary;
} sd_interference;

/* Terms whose outer diagrams have one spectator, with equal `inner` next to each other. */
typedef struct {
    const sd_dalitz *plot;
    const double complex *pole; /* by diagram */
    const int *spectator;       /* by diagram */
    const sd_interference *terms;
    int count;
} sd_integrand;

/* The panels hold the outer variable; the inner one is integrated in closed form. */
typedef double sd_integrator(const sd_integrand *integrand, const sd_panel *panels, int count);

/* integrate.c, compiled for any processor and, on x86-64, for AVX2 with FMA. */
sd_integrator sd_integrate_baseline, sd_integrate_avx2;

#endif
