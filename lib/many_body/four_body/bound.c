/* A cheap upper bound on a four-body width, from matrix norms in the parent's rest frame, where a
 * chiral spinor has the norm sqrt(2 E) and qslash the norm E + |q|. Daughter 0 is taken to be the
 * heavy one: the others then share at most the energy gap = parent - daughter 0. */
#include "many_body/four_body/poles.h"

static double size_of(double complex z)
{
    return sqrt(sd_abs2(z));
}

static double numerator(const sd_four_body *decay, const sd_four_body_diagram *d)
{
    const double m = decay->parent_mass, gap = m - decay->mass[0];
    const double third = size_of(d->third.left) + size_of(d->third.right);
    const double left = size_of(d->second.left), right = size_of(d->second.right);
    const double pair = decay->mass[d->c] + decay->mass[d->d];
    const bool vector = d->y.spin == SD_VECTOR;
    const double k = d->c && d->d ? 2 * gap : m;
    if (d->x.spin == SD_SCALAR) {
        const double current = vector ? 2 * m + pair * (1 + m * k / sd_sq(d->y.mass)) : 1.0;
        return size_of(d->first.left) * (left + right) * third * current;
    }
    const double first_left = size_of(d->first.left), first_right = size_of(d->first.right);
    const double line = (first_left * left + first_right * right) * d->x.mass +
                        (first_left * right + first_right * left) * (d->a ? m : 2 * gap);
    return line * third * (vector ? 2 + pair * k / sd_sq(d->y.mass) : 1.0);
}

/* Phase space vanishes at its edges at least as a square root, and a resonance loses its peak to
 * the cascade. So the mean square of a propagator grows only as 1/sqrt(distance), as if its pole
 * were this far away, in GeV. Of the whole bound, this step alone is an estimate. */
static double effective_distance(const sd_group_pole *pole, double release)
{
    return fmax(pole->distance, 0.3 * sqrt(sqrt(pole->distance))) * release;
}

static double least_denominator(const sd_four_body *decay, const sd_group_pole *pole)
{
    const double low = sd_threshold_of(decay, pole->group), release = sd_energy_release(decay);
    const double nearest = fmin(fmax(pole->mass, low), low + release);
    /* At the threshold of three daughters, phase space vanishes at least as the square. */
    const double distance = !sd_is_pair(pole->group) && pole->mass <= low
                                ? (pole->distance + 0.3) * release
                                : effective_distance(pole, release);
    return distance * fmax(pole->mass + nearest, distance);
}

/* Phase space is at most this times the integral of (1 - u)^2 du, where gap^2 u is the squared mass
 * of two of the light daughters. */
static double phase_space_density(double m, double gap)
{
    return sd_sq(sd_sq(gap)) * gap / (1536 * sd_sq(SD_PI) * sd_cube(SD_PI) * m);
}

/* The integral of (1 - u)^2/|s - m^2 + i m width|^2 over u = s/gap^2. */
static double weighted_line_shape(double mass, double width, double gap)
{
    const double u = sd_sq(mass / gap), w = mass * width / sd_sq(gap);
    const double angle = atan2(w, w * w + u * (u - 1));
    const double logarithm = log((sd_sq(1 - u) + w * w) / (u * u + w * w));
    return (1 + (sd_sq(1 - u) - w * w) * angle / w - (1 - u) * logarithm) / sd_sq(sd_sq(gap));
}

static double typical_denominator(const sd_four_body *decay, const sd_group_pole *pole)
{
    const double release = sd_energy_release(decay);
    return (pole->distance + 0.5) * release *
           (pole->mass + sd_threshold_of(decay, pole->group) + release / 2);
}

/* Phase space tames every pole but that of a fermion next to its two-body threshold. */
double sd_diagram_size(const sd_four_body *decay, const sd_four_body_diagram *d)
{
    const sd_group_pole x = sd_pole_of_x(decay, d), y = sd_pole_of_y(decay, d);
    const bool untamed = d->x.spin == SD_FERMION && x.mass > sd_threshold_of(decay, x.group);
    return numerator(decay, d) * (untamed ? sqrt(sqrt(1 + 0.1 / x.distance)) : 1.0) /
           (typical_denominator(decay, &x) * typical_denominator(decay, &y));
}

double sd_four_body_bound(const sd_four_body *decay, const sd_four_body_diagram *d)
{
    const double m = decay->parent_mass, gap = m - decay->mass[0];
    const double release = sd_energy_release(decay);
    if (!(release > 0))
        return 0.0;
    const sd_group_pole x = sd_pole_of_x(decay, d), y = sd_pole_of_y(decay, d);
    const bool light_pair = !(y.group & 1) && y.mass > 0.1 * gap && y.mass < 3 * gap;
    const double width = y.outside > 0 ? y.width : 2 * effective_distance(&y, release);
    const double of_y = light_pair ? weighted_line_shape(y.mass, width, gap)
                                   : 1 / (3 * sd_sq(least_denominator(decay, &y)));
    const double spinors = 2 * m * sd_cube(2 * gap / 3);
    return numerator(decay, d) / least_denominator(decay, &x) *
           sqrt(decay->overlap[d->flow][d->flow] * spinors * of_y * phase_space_density(m, gap) /
                (2 * m));
}
