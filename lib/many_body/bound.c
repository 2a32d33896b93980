/* A cheap upper bound on a three-body width, from matrix norms in the parent's rest frame, where a
 * spinor has the norm sqrt(2 E) and qslash the norm E + |q|. */
#include "many_body/mesh.h"

#include <stdbool.h>

/* The factor of the couplings, of the propagator's numerator and of the momenta in its vertices. */
static double numerator_bound(const sd_three_body *decay, const sd_diagram *d, bool has_vector)
{
    const double *m = decay->mass;
    const double couplings = sqrt(sd_chiral_abs2(d->production) * sd_chiral_abs2(d->decay) *
                                  (sd_sq(d->colour[0]) + sd_sq(d->colour[1])));
    if (d->spin == SD_FERMION)
        return couplings * (d->mass + m[0]);
    if (d->spin == SD_SCALAR)
        return has_vector ? couplings * 2 * m[0] : couplings;
    const int t = d->spectator, j = sd_next_leg(t), k = sd_next_leg(j);
    const double longitudinal = (m[0] + m[t]) * (m[j] + m[k]) / sd_sq(d->mass);
    return couplings * (decay->spin[0] == SD_SCALAR ? 2 * m[0] + (m[0] - m[t]) * longitudinal
                                                    : 4 + longitudinal);
}

/* The squared norms of the wave functions, summed over spins and averaged over the parent's. */
static double legs_bound(const sd_three_body *decay)
{
    const double *m = decay->mass;
    double bound = decay->spin[0] == SD_FERMION ? m[0] : 1.0, energy[SD_LEGS];
    int fermions = decay->spin[0] == SD_FERMION;
    for (int t = 1; t < SD_LEGS; t++) {
        const int j = sd_next_leg(t), k = sd_next_leg(j);
        energy[t] = (sd_sq(m[0]) + sd_sq(m[t]) - sd_sq(m[j] + m[k])) / (2 * m[0]);
        if (decay->spin[t] == SD_FERMION) {
            bound *= 2 * energy[t];
            fermions++;
        } else if (decay->spin[t] == SD_VECTOR) {
            bound *= 2 + sd_sq(2 * energy[t] / m[t]);
        }
    }
    /* Two daughters cannot both have their greatest energy. */
    const double shared = sd_sq((m[0] - m[1]) / 2) / (energy[2] * energy[3]);
    const bool pair = decay->spin[2] == SD_FERMION && decay->spin[3] == SD_FERMION;
    return fermions * bound * (pair && shared < 1 ? shared : 1.0);
}

double sd_three_body_bound(const sd_three_body *decay)
{
    const double *m = decay->mass;
    double range[SD_LEGS], longest = 0.0;
    bool has_vector = false;
    for (int t = 1; t < SD_LEGS; t++) {
        range[t] = sd_dalitz_position(m, t, m[0] - m[t]);
        longest = sd_max(range[t], longest);
        has_vector |= decay->spin[t] == SD_VECTOR;
    }
    double amplitude = 0.0;
    for (const sd_diagram *d = decay->diagrams; d < decay->diagrams + decay->count; d++) {
        const double complex pole =
            CMPLX(sd_dalitz_position(m, d->spectator, d->mass), d->mass * d->width);
        amplitude +=
            numerator_bound(decay, d, has_vector) / sd_pole_distance(pole, range[d->spectator]);
    }
    /* The plot lies in the rectangle of the two shorter ranges. */
    const double area = range[1] * range[2] * range[3] / longest;
    return sd_sq(amplitude) * legs_bound(decay) * area / (256 * sd_cube(SD_PI * m[0]));
}
