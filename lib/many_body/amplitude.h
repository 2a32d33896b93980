/* The diagrams of a three-body decay as poles and numerators. */
#ifndef SD_MANY_BODY_AMPLITUDE_H
#define SD_MANY_BODY_AMPLITUDE_H

#include "many_body/numerators.h"

typedef struct {
    const sd_three_body *decay;
    const sd_operator_basis *basis;
    sd_legs legs;
    sd_numerator numerator[SD_MOST_DIAGRAMS];
    double complex pole[SD_MOST_DIAGRAMS];
    sd_spin_sums sums;
} sd_amplitude;

void sd_amplitude_init(sd_amplitude *a, const sd_three_body *decay);

/* Leaves out what light masses and small Yukawa couplings add, where it is about 1e-5 of the
 * largest term or less. Returns an estimate of the integral of |M|^2 over the plot that is lost. */
double sd_amplitude_trim(sd_amplitude *a);

/* Works out the products of the operators that are left. */
void sd_amplitude_sum_spins(sd_amplitude *a);

/* The integral of |M|^2 over the plot, less the cascades. */
typedef double sd_plot_integrator(const sd_amplitude *a);
sd_plot_integrator sd_integrate_plot_baseline, sd_integrate_plot_avx2;

#endif
