/* The diagrams of a three-body decay as poles and numerators, and their interferences. */
#ifndef SD_MANY_BODY_AMPLITUDE_H
#define SD_MANY_BODY_AMPLITUDE_H

#include "many_body/integrate.h"
#include "many_body/numerators.h"

typedef struct {
    const sd_three_body *decay;
    const sd_operator_basis *basis;
    sd_legs legs;
    sd_numerator numerator[SD_MOST_DIAGRAMS];
    double complex pole[SD_MOST_DIAGRAMS];
    int spectator[SD_MOST_DIAGRAMS];

    /* Bit l of ignored[k] is set if the product of operators k and l is too small to matter. */
    unsigned ignored[SD_MOST_OPERATORS];
    sd_polynomial spin_sum[SD_MOST_OPERATORS][SD_MOST_OPERATORS];
} sd_amplitude;

void sd_amplitude_init(sd_amplitude *a, const sd_three_body *decay);

/* Leaves out what light masses and small Yukawa couplings add, where it is about 1e-5 of the
 * largest term or less. Returns an estimate of the integral of |M|^2 over the plot that is lost. */
double sd_amplitude_trim(sd_amplitude *a);

/* Works out the products of the operators that are left. */
void sd_amplitude_sum_spins(sd_amplitude *a);

/* Diagram i times the conjugate of j, plus its conjugate if they differ. False if that is 0. */
bool sd_interfere(const sd_amplitude *a, int i, int j, sd_interference *term);

#endif
