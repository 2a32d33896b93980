#include "many_body/four_body/amplitude.h"

#include <float.h>
#include <stdint.h>
#include <string.h>

#ifndef SD_SQUARE
#define SD_SQUARE sd_square_baseline
#endif

/* A real and a complex number for each event. */
typedef double real __attribute__((vector_size(SD_LANES * sizeof(double)), aligned(16)));
typedef struct {
    real re, im;
} number;

static inline number plus(number a, number b)
{
    return (number){a.re + b.re, a.im + b.im};
}

/* sum + a b */
static inline number plus_product(number sum, number a, number b)
{
    return (number){sum.re + a.re * b.re - a.im * b.im, sum.im + a.re * b.im + a.im * b.re};
}

/* a b - c d */
static inline number determinant(number a, number b, number c, number d)
{
    return (number){a.re * b.re - a.im * b.im - c.re * d.re + c.im * d.im,
                    a.re * b.im + a.im * b.re - c.re * d.im - c.im * d.re};
}

enum { SPIN_PAIRS = 4, SPINS = 16 };

/* The daughters i < j of the first and the second bilinear of each pairing. */
static const int pairs[SD_PAIRINGS][2][2] = {{{0, 1}, {2, 3}}, {{0, 2}, {1, 3}}, {{0, 3}, {1, 2}}};

typedef struct {
    real s[SD_ALL_FOUR];             /* the squared mass of each pair and triple */
    number spinor[SD_FOUR][2][2][2]; /* [daughter][chirality][spin][component] */
    number bilinear[SD_PAIRINGS][2][SD_BILINEAR_TYPES][SPIN_PAIRS];
    unsigned known; /* a bit for each bilinear that has been worked out */
} kinematics;

/* v = (sqrt(p.sigma), -sqrt(p.sigmabar)), with a column for each spin. */
static void set_spinor(const real p[4], double mass, number v[2][2][2])
{
    real norm = 2 * (p[0] + mass) + DBL_MIN;
    for (int lane = 0; lane < SD_LANES; lane++)
        norm[lane] = sqrt(norm[lane]);
    norm = 1 / norm;
    const real e = (p[0] + mass) * norm, x = p[1] * norm, y = p[2] * norm, z = p[3] * norm;
    const real zero = {0};
    for (int right = 0; right < 2; right++) {
        const real diagonal = right ? -e : e;
        v[right][0][0] = (number){diagonal - z, zero};
        v[right][0][1] = (number){-x, -y};
        v[right][1][0] = (number){-x, y};
        v[right][1][1] = (number){diagonal + z, zero};
    }
}

static void set_kinematics(const double mass[SD_FOUR], const sd_events *events, kinematics *k)
{
    real p[SD_FOUR][4], all = {0};
    memcpy(p, events->p, sizeof p);
    real without[SD_FOUR] = {{0}};
    for (int i = 0; i < SD_FOUR; i++) {
        set_spinor(p[i], mass[i], k->spinor[i]);
        all += sd_sq(mass[i]);
        without[i] -= sd_sq(mass[i]);
        for (int j = 0; j < i; j++) {
            const real product =
                2 * (p[i][0] * p[j][0] - p[i][1] * p[j][1] - p[i][2] * p[j][2] - p[i][3] * p[j][3]);
            k->s[1 << i | 1 << j] = sd_sq(mass[i]) + sd_sq(mass[j]) + product;
            all += product;
            without[i] -= product;
            without[j] -= product;
        }
    }
    for (int i = 0; i < SD_FOUR; i++)
        k->s[SD_ALL_FOUR ^ 1 << i] = all + without[i];
    k->known = 0;
}

/* ubar = v^T diag(epsilon, -epsilon), and gamma^0 exchanges the chiralities. */
static inline const number *bilinear(kinematics *k, int pairing, int side, int type)
{
    number *b = k->bilinear[pairing][side][type];
    const unsigned bit = 1U << ((2 * pairing + side) * SD_BILINEAR_TYPES + type);
    if (k->known & bit)
        return b;
    k->known |= bit;
    const int of_j = type & 1, of_i = type & SD_WITH_GAMMA ? !of_j : of_j;
    for (int n = 0; n < SPIN_PAIRS; n++) {
        const number *x = k->spinor[pairs[pairing][side][0]][of_i][n & 1];
        const number *y = k->spinor[pairs[pairing][side][1]][of_j][n >> 1];
        b[n] = determinant(x[of_i], y[!of_i], x[!of_i], y[of_i]);
    }
    return b;
}

/* The coefficients of the operators in a sum of diagrams. */
typedef struct {
    number of[SD_OPERATORS];
    uint64_t used;
} coefficients;

static inline void add_diagram(const kinematics *k, const sd_expansion *d, coefficients *sum)
{
    const real s = k->s[d->pole[0].group];
    const real x = s - creal(d->position[0]), y = k->s[d->pole[1].group] - creal(d->position[1]);
    const double x_im = -cimag(d->position[0]), y_im = -cimag(d->position[1]);
    const real re = x * y - x_im * y_im, im = x * y_im + y * x_im, norm = 1 / (re * re + im * im);
    const number factor[2] = {{re * norm, -im * norm}, {s * re * norm, -s * im * norm}};
    const real zero = {0};
    for (const sd_operator_term *t = d->terms; t < d->terms + d->count; t++) {
        const uint64_t bit = UINT64_C(1) << t->operator_index;
        const number c = {creal(t->coefficient) - zero, cimag(t->coefficient) - zero};
        number *entry = &sum->of[t->operator_index];
        *entry = plus_product(sum->used & bit ? *entry : (number){zero, zero}, c, factor[t->power]);
        sum->used |= bit;
    }
}

/* Adds the operators whose first bilinear is given. Bit i of a spin index belongs to daughter i. */
static inline void add_operators(kinematics *k, const coefficients *c, int pairing, int first_type,
                                 number amplitude[SPINS])
{
    const int start = sd_operator(pairing, first_type, 0);
    if (!(c->used >> start & 15))
        return;
    number rest[SPIN_PAIRS] = {{{0}, {0}}};
    for (int type = 0; type < SD_BILINEAR_TYPES; type++) {
        if (!(c->used >> (start + type) & 1))
            continue;
        const number *second = bilinear(k, pairing, 1, type);
        for (int n = 0; n < SPIN_PAIRS; n++)
            rest[n] = plus_product(rest[n], c->of[start + type], second[n]);
    }
    const number *first = bilinear(k, pairing, 0, first_type);
    const int(*leg)[2] = pairs[pairing];
    for (int m = 0; m < SPIN_PAIRS; m++) {
        for (int n = 0; n < SPIN_PAIRS; n++) {
            const int spins =
                (m & 1) | (m >> 1) << leg[0][1] | (n & 1) << leg[1][0] | (n >> 1) << leg[1][1];
            amplitude[spins] = plus_product(amplitude[spins], first[m], rest[n]);
        }
    }
}

static bool has_pole(const sd_expansion *d, const sd_group_pole *pole)
{
    return !pole || sd_same_pole(&d->pole[0], pole) || sd_same_pole(&d->pole[1], pole);
}

/* The sum of diagrams `begin` to `end`, by colour flow. Returns a bit for each flow that occurs. */
static unsigned sum_diagrams(const sd_share *share, kinematics *k, int begin, int end,
                             number amplitude[SD_COLOUR_FLOWS][SPINS])
{
    coefficients c[SD_COLOUR_FLOWS];
    for (int flow = 0; flow < SD_COLOUR_FLOWS; flow++)
        c[flow].used = 0;
    for (const sd_expansion *d = share->diagrams + begin; d < share->diagrams + end; d++)
        if (has_pole(d, share->cascade[0]) && has_pole(d, share->cascade[1]))
            add_diagram(k, d, &c[d->flow]);
    unsigned flows = 0;
    for (int flow = 0; flow < SD_COLOUR_FLOWS; flow++) {
        if (!c[flow].used)
            continue;
        flows |= 1U << flow;
        for (int n = 0; n < SPINS; n++)
            amplitude[flow][n] = (number){{0}, {0}};
#pragma GCC unroll 3
        for (int pairing = 0; pairing < SD_PAIRINGS; pairing++)
            for (int type = 0; type < SD_BILINEAR_TYPES; type++)
                add_operators(k, &c[flow], pairing, type, amplitude[flow]);
    }
    return flows;
}

/* Re(a conj(b)), summed over spins and lanes. */
static double product(const number a[SPINS], const number b[SPINS])
{
    number sum = {{0}, {0}};
    for (int n = 0; n < SPINS; n++)
        sum = plus(sum, (number){a[n].re * b[n].re, a[n].im * b[n].im});
    const real lanes = sum.re + sum.im;
    return lanes[0] + lanes[1] + lanes[2] + lanes[3];
}

double SD_SQUARE(const sd_share *share, const sd_events *events)
{
    kinematics k;
    set_kinematics(share->decay->mass, events, &k);
    number own[SD_COLOUR_FLOWS][SPINS], rest[SD_COLOUR_FLOWS][SPINS];
    const unsigned own_flows = sum_diagrams(share, &k, 0, share->own, own);
    const unsigned rest_flows = sum_diagrams(share, &k, share->own, share->count, rest);
    double sum = 0.0;
    for (int f = 0; f < SD_COLOUR_FLOWS; f++) {
        for (int g = 0; own_flows >> f & 1 && g < SD_COLOUR_FLOWS; g++) {
            const double overlap = share->decay->overlap[f][g];
            if (own_flows >> g & 1)
                sum += overlap * product(own[f], own[g]);
            if (rest_flows >> g & 1)
                sum += 2 * overlap * product(own[f], rest[g]);
        }
    }
    return sum;
}
