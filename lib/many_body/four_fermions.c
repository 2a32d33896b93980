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

/* In a spin sum, a leg that keeps its chirality gives its momentum, and one that changes it gives
 * its mass, which is negative for a daughter. */
typedef struct {
    double masses[16];          /* by the set of legs that change */
    sd_polynomial all[SD_LEGS]; /* 2 (p_0.p_t)(p_j.p_k), for when none changes */
} ingredients;

static void gather(const sd_dalitz *plot, ingredients *g)
{
    const double *m = plot->mass;
    g->masses[0] = 1.0;
    g->masses[15] = -m[0] * m[1] * m[2] * m[3];
#pragma GCC unroll 3
    for (int t = 1; t < SD_LEGS; t++) {
        const int j = sd_next_leg(t), k = sd_next_leg(j), pair = 1 << j | 1 << k;
        g->masses[pair] = m[j] * m[k];
        g->masses[15 ^ pair] = -m[0] * m[t];
        sd_store(sd_product(2, sd_dot(plot, 0, t), sd_dot(plot, j, k)), &g->all[t]);
    }
}

/* The Schouten identity, by which the three contractions of spinors of one chirality sum to 0,
 * gives the signs between pairings. */
static void set_spin_sum(const sd_dalitz *plot, const ingredients *g, int k, int l,
                         sd_polynomial *restrict sum)
{
    const unsigned changed = chiralities[k] ^ chiralities[l], kept = 15 ^ changed;
    const int s = 1 + k / 4, t = 1 + l / 4;
    if (!changed) {
        for (int n = 0; n < SD_MONOMIALS; n++)
            sum->c[n] = s == t ? 2 * g->all[t].c[n]
                               : g->all[6 - s - t].c[n] - g->all[s].c[n] - g->all[t].c[n];
    } else if (!kept) {
        sd_store(sd_multiple(s == t ? 4 : -2, sd_constant(g->masses[changed])), sum);
    } else {
        const bool one_chirality = chiralities[k] % 15 == 0 || chiralities[l] % 15 == 0;
        const double factor = s == t ? -4 : one_chirality ? 2 : -2;
        const sd_linear momenta =
            sd_dot(plot, sd_lowest_bit(kept), sd_lowest_bit(kept & (kept - 1)));
        sd_store(sd_multiple(factor * g->masses[changed], momenta), sum);
    }
}

static void sum_spins(const sd_legs *legs, unsigned used, sd_spin_sums *sums)
{
    ingredients g;
    gather(&legs->plot, &g);
    sd_polynomial *next = sums->storage;
    for (; used; used &= used - 1) {
        const int k = sd_lowest_bit(used);
        for (unsigned rest = used & sums->partners[k]; rest; rest &= rest - 1) {
            const int l = sd_lowest_bit(rest);
            if (g.masses[chiralities[k] ^ chiralities[l]] == 0.0) {
                sums->partners[k] ^= 1U << l;
                sums->partners[l] ^= 1U << k;
                continue;
            }
            set_spin_sum(&legs->plot, &g, k, l, next);
            sums->of[k][l] = sums->of[l][k] = next++;
        }
    }
}

static sd_operator_traits traits(const sd_legs *legs, int k, double release)
{
    (void)legs, (void)release;
    return (sd_operator_traits){1.0, chiralities[k]};
}

const sd_operator_basis sd_four_fermions = {SD_COUNT(chiralities), 2, traits, expand, sum_spins};
