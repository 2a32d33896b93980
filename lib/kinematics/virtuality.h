/* The integral over the squared mass s of a system that comes from one off-shell line. */
#ifndef SD_KINEMATICS_VIRTUALITY_H
#define SD_KINEMATICS_VIRTUALITY_H

#include "base/numeric.h"

#include <stdbool.h>

typedef struct {
    double mass, width;
} sd_pole;

/* s - M^2 + i M Gamma at s = mass^2. A trace of a width keeps an exact threshold finite. */
static inline double complex sd_pole_denominator(sd_pole pole, double mass)
{
    return (mass - pole.mass) * (mass + pole.mass) +
           I * (pole.mass * (pole.width + 1e-14 * pole.mass));
}

typedef struct {
    double (*density)(const void *context, double mass); /* per unit of s */
    const void *context;
    double low, high; /* masses, at which the density may vanish as a square root */
    sd_pole pole;     /* its sharpest peak; of mass 0 if it has none */
    bool photon_pole; /* It goes as 1/s down to `low`, which is positive. */
    double on_shell;  /* what a two-body mode counts already: the peak as its width goes to 0 */
} sd_virtuality;

/* The integral, good to 1e-4, less `on_shell`; 0 for an empty range. */
double sd_integrate_virtuality(const sd_virtuality *v);

#endif
