#include "decays/higgs/z_charges.h"

/* The wino has isospin 1, and the higgsino 1/2. */
static sd_chiral chargino_isospin(const sd_mixing *mixing, int i, int j)
{
    const double complex(*u)[SD_CHARGINOS] = mixing->u, (*v)[SD_CHARGINOS] = mixing->v;
    return (sd_chiral){v[i][0] * conj(v[j][0]) + v[i][1] * conj(v[j][1]) / 2,
                       conj(u[i][0]) * u[j][0] + conj(u[i][1]) * u[j][1] / 2};
}

static double complex left_overlap(const sd_mixing *mixing, sd_particle a, sd_particle b)
{
    const int type = (a - SD_SDOWN) / SD_SFERMIONS;
    const double complex *row_a = mixing->sfermion[type][(a - SD_SDOWN) % SD_SFERMIONS];
    const double complex *row_b = mixing->sfermion[type][(b - SD_SDOWN) % SD_SFERMIONS];
    double complex sum = 0.0;
    for (int k = 0; k < SD_GENERATIONS; k++)
        sum += row_a[k] * conj(row_b[k]);
    return sum;
}

static sd_chiral isospin_of(const sd_mixing *mixing, sd_particle a, sd_particle b)
{
    if (a >= SD_CHARGINO)
        return chargino_isospin(mixing, a - SD_CHARGINO, b - SD_CHARGINO);
    const double doublet = sd_particles[a].thrice_charge > 0 ? 0.5 : -0.5;
    return (sd_chiral){.left = sd_is_sparticle(a) ? doublet * left_overlap(mixing, a, b) : doublet};
}

/* (T3 - Q sin^2(theta))/(sin(theta) cos(theta)) */
sd_chiral sd_z_charges(const sd_model *model, sd_particle a, sd_particle b, double tan_theta)
{
    const sd_chiral isospin = isospin_of(&model->mixing, a, b);
    const double strength = tan_theta + 1 / tan_theta;
    const double electric = a == b ? sd_particles[a].thrice_charge / 3.0 * tan_theta : 0.0;
    return (sd_chiral){strength * isospin.left - electric, strength * isospin.right - electric};
}
