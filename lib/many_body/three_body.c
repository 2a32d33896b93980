/* Squares the sum of diagrams pair by pair, and gives each pair to the integrator with the more
 * singular of its propagators in the outer variable. */
#include "many_body/integrate.h"
#include "many_body/numerators.h"

#include <stddef.h>

/* A mass below this share of the energy release counts as 0, which spares most spin sums. */
static const double negligible_mass = 5e-5;

typedef struct {
    const sd_three_body *decay;
    const sd_operator_basis *basis;
    sd_legs legs;
    sd_numerator numerator[SD_MOST_DIAGRAMS];
    double complex pole[SD_MOST_DIAGRAMS];
    double distance[SD_MOST_DIAGRAMS]; /* of the pole, in units of the range */
    int spectator[SD_MOST_DIAGRAMS];
    /* Spin sums are worked out when first needed. Bit l of a mask of k stands for [k][l]. */
    unsigned known[SD_MOST_OPERATORS], vanishing[SD_MOST_OPERATORS];
    sd_polynomial spin_sum[SD_MOST_OPERATORS][SD_MOST_OPERATORS];
} amplitude;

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

static void prepare(const sd_three_body *decay, amplitude *a)
{
    const double release = decay->mass[0] - decay->mass[1] - decay->mass[2] - decay->mass[3];
    double mass[SD_LEGS];
    for (int leg = 0; leg < SD_LEGS; leg++) {
        const bool light =
            decay->spin[leg] == SD_FERMION && decay->mass[leg] < negligible_mass * release;
        mass[leg] = light ? 0.0 : decay->mass[leg];
    }
    a->decay = decay;
    a->basis = assign_legs(decay, &a->legs);
    sd_dalitz_init(&a->legs.plot, mass);
    for (int k = 0; k < SD_MOST_OPERATORS; k++)
        a->known[k] = a->vanishing[k] = 0;
    for (int i = 0; i < decay->count; i++) {
        const sd_diagram *d = &decay->diagrams[i];
        const double range = a->legs.plot.range[d->spectator];
        a->numerator[i].count = 0;
        a->basis->expand(&a->legs, d, &a->numerator[i]);
        a->spectator[i] = d->spectator;
        a->pole[i] = pole_of(d, mass, range);
        a->distance[i] = sd_pole_distance(a->pole[i], range) / range;
    }
}

/* NULL if it vanishes. */
static inline const sd_polynomial *spin_sum(amplitude *a, int first, int second)
{
    const int k = first < second ? first : second, l = first + second - k;
    if (!(a->known[k] >> l & 1)) {
        a->known[k] |= 1U << l;
        if (!a->basis->spin_sum(&a->legs, k, l, &a->spin_sum[k][l]))
            a->vanishing[k] |= 1U << l;
    }
    return a->vanishing[k] >> l & 1 ? NULL : &a->spin_sum[k][l];
}

/* Diagram i times the conjugate of j, and its conjugate if they differ. False if that is 0. */
static bool interfere(amplitude *a, int i, int j, sd_interference *term)
{
    const double *u = a->decay->diagrams[i].colour, *v = a->decay->diagrams[j].colour;
    const double factor = (u[0] * v[0] + u[1] * v[1]) * (i == j ? 1 : 2);
    const sd_numerator *left = &a->numerator[i], *right = &a->numerator[j];
    sd_polynomial real = {{0}}, imaginary = {{0}};
    bool any = false;
    for (int k = 0; k < left->count; k++) {
        for (int l = 0; l < right->count; l++) {
            const sd_polynomial *sum = spin_sum(a, left->index[k], right->index[l]);
            if (!sum)
                continue;
            const double complex weight =
                factor * left->coefficient[k] * conj(right->coefficient[l]);
            for (int n = 0; n < SD_MONOMIALS; n++) {
                real.c[n] += creal(weight) * sum->c[n];
                imaginary.c[n] += cimag(weight) * sum->c[n];
            }
            any = true;
        }
    }
    *term = (sd_interference){i, j, real, imaginary};
    return any;
}

static bool is_outer(const amplitude *a, int i, int j)
{
    return a->distance[i] < a->distance[j] || (a->distance[i] == a->distance[j] && i <= j);
}

/* The square of a diagram with its line shape narrowed to pi delta(s - m^2)/(m width). */
static double cascade(const sd_integrand *all, const sd_interference *square,
                      sd_integrator *integrate)
{
    const double complex pole = all->pole[square->outer];
    if (!(creal(pole) > 0 && creal(pole) < all->plot->range[all->spectator[square->outer]]))
        return 0.0;
    sd_panel peak = {.weight = {-SD_PI * cimag(pole)}};
    for (int n = 0; n < SD_GAUSS_POINTS; n++)
        peak.x[n] = creal(pole);
    return integrate(&(sd_integrand){all->plot, all->pole, all->spectator, square, 1}, &peak, 1);
}

/* All the terms whose outer variable is x_t. */
static double integrate_terms(amplitude *a, int t, sd_integrator *integrate)
{
    int outer[SD_MOST_DIAGRAMS], outer_count = 0;
    double complex poles[SD_MOST_DIAGRAMS];
    for (int i = 0; i < a->decay->count; i++) {
        if (a->spectator[i] == t) {
            poles[outer_count] = a->pole[i];
            outer[outer_count++] = i;
        }
    }
    sd_interference terms[SD_MOST_DIAGRAMS * (SD_MOST_DIAGRAMS + 1) / 2];
    sd_integrand f = {&a->legs.plot, a->pole, a->spectator, terms, 0};
    double cascades = 0.0;
    for (int j = 0; j < a->decay->count; j++) {
        for (int n = 0; n < outer_count; n++) {
            if (!is_outer(a, outer[n], j) || !interfere(a, outer[n], j, &terms[f.count]))
                continue;
            if (outer[n] == j)
                cascades += cascade(&f, &terms[f.count], integrate);
            f.count++;
        }
    }
    if (f.count == 0)
        return 0.0;
    sd_panel panels[SD_MOST_PANELS];
    return integrate(&f, panels, sd_lay_mesh(f.plot, t, poles, outer_count, panels)) - cascades;
}

static double width(const sd_three_body *decay, sd_integrator *integrate)
{
    if (!(decay->mass[0] - decay->mass[1] - decay->mass[2] - decay->mass[3] > 0))
        return 0.0;
    amplitude a;
    prepare(decay, &a);
    double sum = 0.0;
    for (int t = 1; t < SD_LEGS; t++)
        sum += integrate_terms(&a, t, integrate);
    const int spins = decay->spin[0] == SD_FERMION ? 2 : 1;
    return sum / (256 * spins * sd_cube(SD_PI * decay->mass[0]));
}

double sd_three_body_width(const sd_three_body *decay)
{
#ifdef SD_HAVE_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return width(decay, sd_integrate_avx2);
#endif
    return width(decay, sd_integrate_baseline);
}

double sd_three_body_width_baseline(const sd_three_body *decay)
{
    return width(decay, sd_integrate_baseline);
}
