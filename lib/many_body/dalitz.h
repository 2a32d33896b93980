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
    double total;                 /* x_1 + x_2 + x_3 */
    double dot[SD_LEGS][SD_LEGS]; /* see sd_dot() */
} sd_dalitz;

/* Completes a plot whose masses are set. */
void sd_dalitz_init(sd_dalitz *plot);

/* p_a . p_b, with positive energies. The plot holds its value at x_1 = x_2 = 0. */
static inline sd_linear sd_dot(const sd_dalitz *plot, int a, int b)
{
    static const double per_x[SD_LEGS][SD_LEGS] = {
        {0, -0.5, 0, 0.5}, {-0.5, 0, -0.5, 0}, {0, -0.5, 0, 0.5}, {0.5, 0, 0.5, 0}};
    static const double per_y[SD_LEGS][SD_LEGS] = {
        {0, 0, -0.5, 0.5}, {0, 0, -0.5, 0.5}, {-0.5, -0.5, 0, 0}, {0.5, 0.5, 0, 0}};
    return (sd_linear){plot->dot[a][b], per_x[a][b], per_y[a][b]};
}

static inline double sd_release_of(const double mass[SD_LEGS])
{
    return mass[0] - mass[1] - mass[2] - mass[3];
}

/* What turns the integral over the plot of |M|^2, summed over all spins, into a width. */
static inline double sd_width_per_integral(const sd_three_body *decay)
{
    const int spins = decay->spin[0] == SD_FERMION ? 2 : 1;
    return 1 / (256 * spins * sd_cube(SD_PI * decay->mass[0]));
}

/* The value of x_t at which the pair has this mass. */
static inline double sd_dalitz_position(const double mass[SD_LEGS], int t, double pair_mass)
{
    const int j = sd_next_leg(t), k = sd_next_leg(j);
    const double threshold = mass[j] + mass[k];
    return (pair_mass - threshold) * (pair_mass + threshold);
}

/* How far a pole is from the range [0, range] of its variable. */
static inline double sd_pole_distance(double complex pole, double range)
{
    const double outside = sd_max(0.0, sd_max(-creal(pole), creal(pole) - range));
    return sqrt(sd_sq(outside) + sd_sq(cimag(pole)));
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

/* An assignment would go through a copy on the stack, which the processor has to wait for. */
static inline void sd_store(sd_polynomial value, sd_polynomial *place)
{
    for (int n = 0; n < SD_MONOMIALS; n++)
        place->c[n] = value.c[n];
}

static inline sd_polynomial sd_sum(sd_polynomial a, sd_polynomial b)
{
    for (int n = 0; n < SD_MONOMIALS; n++)
        a.c[n] += b.c[n];
    return a;
}

#endif
