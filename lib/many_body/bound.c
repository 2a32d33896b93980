/* A cheap upper bound on a three-body width, from matrix norms in the parent's rest frame, where a
 * spinor has the norm sqrt(2 E) and qslash the norm E + |q|. */
#include "many_body/mesh.h"

static double greatest_energy(const double mass[SD_LEGS], int leg)
{
    const int j = sd_next_leg(leg), k = sd_next_leg(j);
    return (sd_sq(mass[0]) + sd_sq(mass[leg]) - sd_sq(mass[j] + mass[k])) / (2 * mass[0]);
}

static double range_of(const double mass[SD_LEGS], int t)
{
    return sd_dalitz_position(mass, t, mass[0] - mass[t]);
}

/* The factor of the propagator's numerator, and of the momenta in its vertices. */
static double numerator_bound(const double mass[SD_LEGS], const sd_spin spin[SD_LEGS],
                              const sd_diagram *d)
{
    const int t = d->spectator, j = sd_next_leg(t), k = sd_next_leg(j);
    if (d->spin == SD_FERMION)
        return d->mass + mass[0];
    if (d->spin == SD_SCALAR)
        return spin[t] == SD_VECTOR || spin[j] == SD_VECTOR || spin[k] == SD_VECTOR ? 2 * mass[0]
                                                                                    : 1;
    const double longitudinal = (mass[j] + mass[k]) / sd_sq(d->mass);
    if (spin[0] == SD_SCALAR)
        return 2 * mass[0] + (mass[0] - mass[t]) * (mass[0] + mass[t]) * longitudinal;
    return 4 + (mass[0] + mass[t]) * longitudinal;
}

double sd_diagram_bound(const double mass[SD_LEGS], const sd_spin spin[SD_LEGS],
                        const sd_diagram *d)
{
    const double complex pole =
        CMPLX(sd_dalitz_position(mass, d->spectator, d->mass), d->mass * d->width);
    const double couplings = sd_chiral_abs2(d->production) * sd_chiral_abs2(d->decay) *
                             (sd_sq(d->colour[0]) + sd_sq(d->colour[1]));
    return sqrt(couplings) * numerator_bound(mass, spin, d) /
           sd_pole_distance(pole, range_of(mass, d->spectator));
}

double sd_phase_space_bound(const double mass[SD_LEGS], const sd_spin spin[SD_LEGS])
{
    double legs = spin[0] == SD_FERMION ? mass[0] : 1.0; /* with the average over its spins */
    int fermions = spin[0] == SD_FERMION;
    for (int leg = 1; leg < SD_LEGS; leg++) {
        const double energy = greatest_energy(mass, leg);
        if (spin[leg] == SD_FERMION) {
            legs *= 2 * energy;
            fermions++;
        } else if (spin[leg] == SD_VECTOR) {
            legs *= 2 + sd_sq(2 * energy / mass[leg]);
        }
    }
    /* The plot lies in the rectangle of the two smallest ranges. */
    const double a = range_of(mass, 1), b = range_of(mass, 2), c = range_of(mass, 3);
    const double area = fmin(a * b, fmin(a * c, b * c));
    return fermions * legs * area / (256 * sd_cube(SD_PI * mass[0]));
}
