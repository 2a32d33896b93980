/* The Z's couplings to the particles in a loop. The W loop needs the weak angle of the pole masses,
 * which no scheme's vertices have; they are the same couplings, with that angle. */
#ifndef SD_DECAYS_HIGGS_Z_CHARGES_H
#define SD_DECAYS_HIGGS_Z_CHARGES_H

#include "model/model.h"

/* The vertex of the Z with (a, anti b) is -e times this, for the matrix elements of T3 and Q. It is
 * linear, so a sum of loops can be weighted by isospin and by charge first. */
static inline double complex sd_z_charge(double complex isospin, double complex charge,
                                         double tan_theta)
{
    return (tan_theta + 1 / tan_theta) * isospin - tan_theta * charge;
}

/* T3 of the doublet that holds a charged particle. */
static inline double sd_doublet_isospin(sd_particle p)
{
    return sd_particles[p].thrice_charge > 0 ? 0.5 : -0.5;
}

/* T3 between two charged sfermions of one type, or of H+ with itself. */
static inline double complex sd_scalar_isospin(const sd_mixing *mixing, sd_particle a,
                                               sd_particle b)
{
    if (a == SD_CHARGED_HIGGS)
        return 0.5;
    const int type = (a - SD_SDOWN) / SD_SFERMIONS, first = SD_SDOWN + SD_SFERMIONS * type;
    const double complex *row_a = mixing->sfermion[type][a - first];
    const double complex *row_b = mixing->sfermion[type][b - first];
    double complex sum = row_a[0] * conj(row_b[0]);
    for (int k = 1; k < SD_GENERATIONS; k++)
        sum += row_a[k] * conj(row_b[k]);
    return sd_doublet_isospin(a) * sum;
}

/* The wino has isospin 1, and the higgsino 1/2. */
static inline sd_chiral sd_chargino_isospin(const sd_mixing *mixing, sd_particle a, sd_particle b)
{
    const double complex(*u)[SD_CHARGINOS] = mixing->u, (*v)[SD_CHARGINOS] = mixing->v;
    const int i = a - SD_CHARGINO, j = b - SD_CHARGINO;
    return (sd_chiral){v[i][0] * conj(v[j][0]) + v[i][1] * conj(v[j][1]) / 2,
                       conj(u[i][0]) * u[j][0] + conj(u[i][1]) * u[j][1] / 2};
}

#endif
