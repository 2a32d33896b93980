/* A cheap upper bound on a four-body width, from matrix norms in the parent's rest frame, where a
 * chiral spinor has the norm sqrt(2 E) and qslash the norm E + |q|. Daughters 1 to 3 share at most
 * the energy gap = parent - daughter 0. Every step is an inequality. */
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

static double width_of(const sd_four_body *decay, sd_line line)
{
    return sd_max(line.width, sd_least_width(decay));
}

/* The least |s - m^2 + i m width|^2 in the range of a group. */
static double least_denominator(const sd_four_body *decay, sd_group group, sd_line line)
{
    const double low = sd_threshold_of(decay, group);
    const double nearest = sd_min(sd_max(line.mass, low), low + sd_energy_release(decay));
    return sd_sq((line.mass - nearest) * (line.mass + nearest)) +
           sd_sq(line.mass * width_of(decay, line));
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

/* The amplitude without its spinors, squared and integrated with that weight. */
static double integrated_square(const sd_four_body *decay, const sd_four_body_diagram *d)
{
    const double gap = decay->parent_mass - decay->mass[0];
    const sd_group y = sd_group_of_y(decay, d);
    const bool near_light_pair = !(y & 1) && d->y.mass > 0.1 * gap && d->y.mass < 3 * gap;
    const double of_y = near_light_pair ? weighted_line_shape(d->y.mass, width_of(decay, d->y), gap)
                                        : 1 / (3 * least_denominator(decay, y, d->y));
    return sd_sq(numerator(decay, d)) * decay->overlap[d->flow][d->flow] * of_y /
           least_denominator(decay, sd_group_of_x(decay, d), d->x);
}

/* The norm of a sum of diagrams is at most the sum of their norms. */
double sd_four_body_bound(const sd_four_body *decay)
{
    if (!(sd_energy_release(decay) > 0))
        return 0.0;
    double norm = 0.0;
    for (int i = 0; i < decay->count; i++)
        norm += sqrt(integrated_square(decay, &decay->diagrams[i]));
    const double m = decay->parent_mass, gap = m - decay->mass[0];
    const double spinors = 2 * m * sd_cube(2 * gap / 3);
    return sd_sq(norm) * spinors * phase_space_density(m, gap) / (2 * m);
}

/* Phase space tames every pole but that of a triple next to its two-body threshold. */
static double typical_denominator(const sd_four_body *decay, sd_group group, sd_line line)
{
    const double release = sd_energy_release(decay), place = sd_place_of(decay, group, line.mass);
    const double middle = line.mass - (place - 0.5) * release;
    const double distance =
        sd_max(sd_max(-place, place - 1), 0.0) + width_of(decay, line) / release;
    const double denominator = (distance + 0.5) * release * (line.mass + middle);
    return sd_is_pair(group) || place < 0.5 ? denominator
                                            : denominator / sqrt(sqrt(1 + 0.1 / distance));
}

double sd_typical_denominators(const sd_four_body *decay, const sd_four_body_diagram *d)
{
    return typical_denominator(decay, sd_group_of_x(decay, d), d->x) *
           typical_denominator(decay, sd_group_of_y(decay, d), d->y);
}

double sd_diagram_size(const sd_four_body *decay, const sd_four_body_diagram *d)
{
    return numerator(decay, d) / sd_typical_denominators(decay, d);
}
