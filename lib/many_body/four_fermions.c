/* Four fermions, as anticommuting two-component spinors, so that crossed diagrams need no sign.
 *
 * Operator 4 (t - 1) + 2 a + b contracts the parent with daughter t in chirality a, and the other
 * two in chirality b. A Fierz identity brings the exchange of a vector to this form. */
#include "many_body/numerators.h"

static int operator_of(int t, int with_parent, int of_pair)
{
    return 4 * (t - 1) + 2 * with_parent + of_pair;
}

static void add_scalar_exchange(sd_numerator *n, int t, sd_chiral production, sd_chiral decay,
                                double factor)
{
    for (int a = 0; a < 2; a++)
        for (int b = 0; b < 2; b++)
            sd_numerator_add(n, operator_of(t, a, b),
                             factor * sd_chirality(production, a) * sd_chirality(decay, b));
}

/* (a^dagger sigmabar^mu b)(c^dagger sigmabar_mu d) = 2 (a^dagger c^dagger)(b d) */
static void add_vector_exchange(sd_numerator *n, int j, int k, sd_chiral production,
                                sd_chiral decay)
{
    for (int a = 0; a < 2; a++) {
        const double complex twice = 2 * sd_chirality(production, a);
        sd_numerator_add(n, operator_of(k, a, !a), twice * sd_chirality(decay, a));
        sd_numerator_add(n, operator_of(j, a, !a), -twice * sd_chirality(decay, !a));
    }
}

static void expand(const sd_legs *legs, const sd_diagram *d, sd_numerator *n)
{
    const double *m = legs->plot.mass;
    const int t = d->spectator, j = sd_next_leg(t), k = sd_next_leg(j);
    if (d->spin == SD_SCALAR) {
        add_scalar_exchange(n, t, d->production, d->decay, -1.0);
        return;
    }
    add_vector_exchange(n, j, k, d->production, d->decay);
    add_scalar_exchange(n, t, sd_divergence(d->production, m[t], m[0]),
                        sd_divergence(d->decay, m[j], m[k]), 1 / sd_sq(d->mass));
}

/* Bit n is set if leg n is right-handed. */
static const unsigned char chiralities[] = {0x0, 0xc, 0x3, 0xf, 0x0, 0xa,
                                            0x5, 0xf, 0x0, 0x6, 0x9, 0xf};

static sd_polynomial square(const sd_dalitz *plot, double factor, int t)
{
    const int j = sd_next_leg(t), k = sd_next_leg(j);
    return sd_product(factor, plot->dot[0][t], plot->dot[j][k]);
}

/* In a spin sum, a leg that keeps its chirality gives its momentum, and one that changes it gives
 * its mass, which is negative for a daughter. The Schouten identity, by which the three
 * contractions of spinors of one chirality sum to 0, gives the signs between pairings. */
static bool spin_sum(const sd_legs *legs, int k, int l, sd_polynomial *sum)
{
    const sd_dalitz *plot = &legs->plot;
    const unsigned first = chiralities[k], second = chiralities[l];
    const int s = 1 + k / 4, t = 1 + l / 4;
    const unsigned changed = first ^ second, kept = 15 ^ changed;
    const double *m = plot->mass;
    const double masses = (changed & 1 ? m[0] : 1) * (changed & 2 ? -m[1] : 1) *
                          (changed & 4 ? -m[2] : 1) * (changed & 8 ? -m[3] : 1);
    if (masses == 0.0)
        return false;

    const bool one_chirality = first == 0 || first == 15 || second == 0 || second == 15;
    if (!kept)
        *sum = sd_multiple(s == t ? 4 : -2, sd_constant(masses));
    else if (changed)
        *sum = sd_multiple(masses * (s == t          ? -4
                                     : one_chirality ? 2
                                                     : -2),
                           plot->dot[__builtin_ctz(kept)][31 - __builtin_clz(kept)]);
    else if (s == t)
        *sum = square(plot, 4, t);
    else
        *sum = sd_sum(square(plot, 2, 6 - s - t), sd_sum(square(plot, -2, s), square(plot, -2, t)));
    return true;
}

static sd_operator_traits traits(const sd_legs *legs, int k, double release)
{
    (void)legs, (void)release;
    return (sd_operator_traits){1.0, chiralities[k]};
}

const sd_operator_basis sd_four_fermions = {SD_COUNT(chiralities), traits, expand, spin_sum};
