/* The Dalitz plot, in variables that keep their digits when little energy is released.
 *
 * For each daughter t, x_t = (p_j + p_k)^2 - (m_j + m_k)^2 belongs to the other two. It runs from
 * 0 to range[t], and x_1 + x_2 + x_3 is constant. */
#ifndef SD_MANY_BODY_DALITZ_H
#define SD_MANY_BODY_DALITZ_H

#include "many_body/three_body.h"

/* one + x x_1 + y x_2 */
typedef struct {
    double one, x, y;
} sd_linear;

/* The coefficients of 1, x, y, x^2, x y and y^2. Every spin sum is such a polynomial. */
enum { SD_MONOMIALS = 6 };
typedef struct {
    double c[SD_MONOMIALS];
} sd_polynomial;

typedef struct {
    double mass[SD_LEGS];
    double range[SD_LEGS];
    double total;                    /* x_1 + x_2 + x_3 */
    sd_linear dot[SD_LEGS][SD_LEGS]; /* p_a . p_b, with positive energies */
} sd_dalitz;

void sd_dalitz_init(sd_dalitz *plot, const double mass[SD_LEGS]);

/* The value of x_t at which the pair has this mass. */
static inline double sd_dalitz_position(const double mass[SD_LEGS], int t, double pair_mass)
{
    const int j = sd_next_leg(t), k = sd_next_leg(j);
    const double threshold = mass[j] + mass[k];
    return (pair_mass - threshold) * (pair_mass + threshold);
}

static inline sd_linear sd_constant(double value)
{
    return (sd_linear){.one = value};
}

/* factor a b */
static inline sd_polynomial sd_product(double factor, sd_linear a, sd_linear b)
{
    a = (sd_linear){factor * a.one, factor * a.x, factor * a.y};
    return (sd_polynomial){{a.one * b.one, a.one * b.x + a.x * b.one, a.one * b.y + a.y * b.one,
                            a.x * b.x, a.x * b.y + a.y * b.x, a.y * b.y}};
}

/* factor a */
static inline sd_polynomial sd_multiple(double factor, sd_linear a)
{
    return (sd_polynomial){{factor * a.one, factor * a.x, factor * a.y}};
}

static inline sd_polynomial sd_sum(sd_polynomial a, sd_polynomial b)
{
    for (int n = 0; n < SD_MONOMIALS; n++)
        a.c[n] += b.c[n];
    return a;
}

#endif
