#include "many_body/amplitude.h"

#include <string.h>

/* A mass below this share of the energy release counts as 0. */
static const double negligible_mass = 5e-5;

static const sd_operator_basis *assign_legs(const sd_three_body *decay, sd_legs *legs)
{
    int fermions = 0;
    legs->in = legs->out = legs->boson = 0;
    for (int leg = 0; leg < SD_LEGS; leg++) {
        const sd_spin spin = decay->spin[leg];
        if (spin == SD_FERMION) {
            legs->in = legs->out;
            legs->out = leg;
            fermions++;
        } else if (decay->spin[legs->boson] != SD_VECTOR) {
            legs->boson = leg;
        }
    }
    if (fermions == SD_LEGS)
        return &sd_four_fermions;
    return decay->spin[legs->boson] == SD_VECTOR ? &sd_fermions_and_vector
                                                 : &sd_fermions_and_scalars;
}

/* A pole without a width is at most at the edge of the plot, whatever the rounding. */
static double complex pole_of(const sd_diagram *d, const double mass[SD_LEGS], double range)
{
    const double x = sd_dalitz_position(mass, d->spectator, d->mass);
    if (d->width == 0.0 && x > 0 && x < range)
        return x < range / 2 ? 0.0 : range;
    return CMPLX(x, -d->mass * d->width);
}

void sd_amplitude_init(sd_amplitude *a, const sd_three_body *decay)
{
    const double least = negligible_mass * sd_release_of(decay->mass);
    double *mass = a->legs.plot.mass;
    for (int leg = 0; leg < SD_LEGS; leg++)
        mass[leg] =
            decay->spin[leg] == SD_FERMION && decay->mass[leg] < least ? 0.0 : decay->mass[leg];
    a->decay = decay;
    a->basis = assign_legs(decay, &a->legs);
    sd_dalitz_init(&a->legs.plot);
    memset(a->sums.partners, 0xff, sizeof a->sums.partners);
    for (int i = 0; i < decay->count; i++) {
        const sd_diagram *d = &decay->diagrams[i];
        a->numerator[i].used = 0;
        a->basis->expand(&a->legs, d, &a->numerator[i]);
        a->pole[i] = pole_of(d, mass, a->legs.plot.range[d->spectator]);
    }
}

void sd_amplitude_sum_spins(sd_amplitude *a)
{
    unsigned used = 0;
    for (int i = 0; i < a->decay->count; i++)
        used |= a->numerator[i].used;
    a->basis->sum_spins(&a->legs, used, &a->sums);
}
