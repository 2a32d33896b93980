#include "many_body/amplitude.h"

#include <string.h>

/* A mass below this share of the energy release counts as 0. */
static const double negligible_mass = 5e-5;

/* Products of operators below this share of the largest are trimmed. */
static const double negligible_product = 1e-5;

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

static double release_of(const double mass[SD_LEGS])
{
    return mass[0] - mass[1] - mass[2] - mass[3];
}

void sd_amplitude_init(sd_amplitude *a, const sd_three_body *decay)
{
    const double least = negligible_mass * release_of(decay->mass);
    double mass[SD_LEGS];
    for (int leg = 0; leg < SD_LEGS; leg++)
        mass[leg] =
            decay->spin[leg] == SD_FERMION && decay->mass[leg] < least ? 0.0 : decay->mass[leg];
    a->decay = decay;
    a->basis = assign_legs(decay, &a->legs);
    sd_dalitz_init(&a->legs.plot, mass);
    memset(a->ignored, 0, sizeof a->ignored);
    for (int i = 0; i < decay->count; i++) {
        const sd_diagram *d = &decay->diagrams[i];
        a->numerator[i].used = 0;
        a->basis->expand(&a->legs, d, &a->numerator[i]);
        a->spectator[i] = d->spectator;
        a->pole[i] = pole_of(d, mass, a->legs.plot.range[d->spectator]);
    }
}

/* The index of the lowest bit of a mask; the loops below clear it with mask &= mask - 1. */
static int lowest(unsigned mask)
{
    return __builtin_ctz(mask);
}

/* The mean square of a diagram's propagator and colour tensor. It leaves out a peak. */
static double strength_of(const sd_amplitude *a, int i)
{
    const double *colour = a->decay->diagrams[i].colour,
                 range = a->legs.plot.range[a->spectator[i]];
    const double ends = sd_abs2(a->pole[i]) * sd_abs2(a->pole[i] - range);
    return (sd_sq(colour[0]) + sd_sq(colour[1])) / sqrt(ends + sd_sq(sd_sq(1e-4 * range)));
}

/* What multiplies the square of a coefficient in the integral of |M|^2, roughly. */
static double typical_volume(const sd_amplitude *a)
{
    const double *m = a->legs.plot.mass, *r = a->legs.plot.range;
    double volume = r[1] * r[2] * r[3] / sd_max(r[1], sd_max(r[2], r[3])) / 2;
    for (int leg = 0; leg < SD_LEGS; leg++)
        if (a->decay->spin[leg] == SD_FERMION)
            volume *= SD_SQRT2 * (m[leg] + (leg ? release_of(m) / 3 : 0.0));
    return volume;
}

/* Operators fall into four classes by the chiralities of legs 2 and 3, where the light fermions
 * are. Between classes, each leg that changes its chirality costs its mass over its energy. */
enum { CLASSES = 4 };

/* Sizes are those of squared amplitudes. */
typedef struct {
    unsigned class_of[SD_MOST_OPERATORS];
    double size[SD_MOST_DIAGRAMS][SD_MOST_OPERATORS], largest[CLASSES];
    double overlap[CLASSES]; /* by the exclusive or of two classes; squared */
} survey;

static void take_survey(const sd_amplitude *a, survey *s)
{
    const double *m = a->legs.plot.mass, release = release_of(m);
    double norm[SD_MOST_OPERATORS];
    for (int k = 0; k < a->basis->count; k++) {
        const sd_operator_traits traits = a->basis->traits(&a->legs, k, release);
        norm[k] = sd_sq(traits.size);
        s->class_of[k] = traits.right >> 2;
    }
    s->overlap[0] = 1.0;
    s->overlap[1] = sd_sq(m[2] / (m[2] + release / 6));
    s->overlap[2] = sd_sq(m[3] / (m[3] + release / 6));
    s->overlap[3] = s->overlap[1] * s->overlap[2];

    memset(s->largest, 0, sizeof s->largest);
    for (int i = 0; i < a->decay->count; i++) {
        const sd_numerator *n = &a->numerator[i];
        const double strength = strength_of(a, i);
        for (unsigned rest = n->used; rest; rest &= rest - 1) {
            const int k = lowest(rest);
            s->size[i][k] = strength * norm[k] * sd_abs2(n->coefficient[k]);
            s->largest[s->class_of[k]] = sd_max(s->largest[s->class_of[k]], s->size[i][k]);
        }
    }
}

/* Ignores the products between classes that are below the cut; returns their sum. */
static double ignore_classes(sd_amplitude *a, const survey *s, double cut)
{
    unsigned members[CLASSES] = {0}, ignored[CLASSES] = {0};
    for (int k = 0; k < a->basis->count; k++)
        members[s->class_of[k]] |= 1U << k;
    double lost = 0.0;
    for (int c = 0; c < CLASSES; c++) {
        for (int d = 0; d < CLASSES; d++) {
            const double product = s->largest[c] * s->largest[d] * s->overlap[c ^ d];
            if (product < cut) {
                ignored[c] |= members[d];
                lost += sqrt(product) / 2;
            }
        }
    }
    for (int k = 0; k < a->basis->count; k++)
        a->ignored[k] = ignored[s->class_of[k]];
    return lost;
}

double sd_amplitude_trim(sd_amplitude *a)
{
    if (!a->basis->traits)
        return 0.0;
    survey s;
    take_survey(a, &s);
    double partner[CLASSES] = {0}, largest = 0.0;
    for (int c = 0; c < CLASSES; c++) {
        largest = sd_max(largest, s.largest[c]);
        for (int d = 0; d < CLASSES; d++)
            partner[c] = sd_max(partner[c], s.largest[d] * s.overlap[c ^ d]);
    }
    const double cut = sd_sq(negligible_product * largest);
    double lost = ignore_classes(a, &s, cut);
    for (int i = 0; i < a->decay->count; i++) {
        for (unsigned rest = a->numerator[i].used; rest; rest &= rest - 1) {
            const int k = lowest(rest);
            const double product = s.size[i][k] * partner[s.class_of[k]];
            if (product < cut) {
                lost += sqrt(product);
                a->numerator[i].used ^= 1U << k;
            }
        }
    }
    return lost * typical_volume(a);
}

void sd_amplitude_sum_spins(sd_amplitude *a)
{
    unsigned used = 0;
    for (int i = 0; i < a->decay->count; i++)
        used |= a->numerator[i].used;
    for (; used; used &= used - 1) {
        const int k = lowest(used);
        for (unsigned rest = used & ~a->ignored[k]; rest; rest &= rest - 1) {
            const int l = lowest(rest);
            if (a->basis->spin_sum(&a->legs, k, l, &a->spin_sum[k][l])) {
                a->spin_sum[l][k] = a->spin_sum[k][l];
            } else {
                a->ignored[k] |= 1U << l;
                a->ignored[l] |= 1U << k;
            }
        }
    }
}

/* Two coefficients of a polynomial, which any processor takes at once. */
typedef double two __attribute__((vector_size(2 * sizeof(double))));

static inline bool interfere(const sd_amplitude *a, int i, int j, bool with_imaginary,
                             sd_interference *term)
{
    const double *u = a->decay->diagrams[i].colour, *v = a->decay->diagrams[j].colour;
    const double factor = 2 * (u[0] * v[0] + u[1] * v[1]);
    const sd_numerator *left = &a->numerator[i], *right = &a->numerator[j];
    two real[SD_MONOMIALS / 2] = {{0}}, imaginary[SD_MONOMIALS / 2] = {{0}};
    unsigned any = 0;
    for (unsigned rest = left->used; rest; rest &= rest - 1) {
        const int k = lowest(rest);
        const double complex first = factor * left->coefficient[k];
        /* In a square, the products with l > k are the conjugates of those with l < k. */
        unsigned partners = right->used & ~a->ignored[k] & (i == j ? (2U << k) - 1 : ~0U);
        for (any |= partners; partners; partners &= partners - 1) {
            const int l = lowest(partners);
            const double complex weight =
                (i == j && l == k ? first / 2 : first) * conj(right->coefficient[l]);
            const double *sum = a->spin_sum[k][l].c;
            for (int n = 0; n < SD_MONOMIALS / 2; n++) {
                real[n] += creal(weight) * (two){sum[2 * n], sum[2 * n + 1]};
                if (with_imaginary)
                    imaginary[n] += cimag(weight) * (two){sum[2 * n], sum[2 * n + 1]};
            }
        }
    }
    term->outer = i;
    term->inner = j;
    memcpy(&term->real, real, sizeof real);
    memcpy(&term->imaginary, imaginary, sizeof imaginary);
    return any;
}

/* The imaginary part only counts beside that of a propagator. */
bool sd_interfere(const sd_amplitude *a, int i, int j, sd_interference *term)
{
    if (i == j)
        return interfere(a, i, i, false, term);
    if (cimag(a->pole[i]) != 0.0 || cimag(a->pole[j]) != 0.0)
        return interfere(a, i, j, true, term);
    return interfere(a, i, j, false, term);
}
