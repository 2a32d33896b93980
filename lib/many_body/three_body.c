/* Squares the sum of diagrams pair by pair, and gives each pair to the integrator with the more
 * singular of its propagators in the outer variable. */
#include "many_body/amplitude.h"

/* Trimming may have cost this share of the result before it is done again in full. */
static const double tolerated_loss = 1.5e-4;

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

/* All the terms whose outer variable is x_t. `distance` is that of each pole, over its range. */
static double integrate_terms(const sd_amplitude *a, int t, const double *distance,
                              sd_integrator *integrate)
{
    int outer[SD_MOST_DIAGRAMS], outer_count = 0;
    double complex poles[SD_MOST_DIAGRAMS];
    for (int i = 0; i < a->decay->count; i++) {
        if (a->spectator[i] == t && a->numerator[i].used) {
            poles[outer_count] = a->pole[i];
            outer[outer_count++] = i;
        }
    }
    sd_interference terms[SD_MOST_DIAGRAMS * (SD_MOST_DIAGRAMS + 1) / 2];
    sd_integrand f = {&a->legs.plot, a->pole, a->spectator, terms, 0};
    double cascades = 0.0;
    for (int j = 0; j < a->decay->count; j++) {
        for (int n = 0; n < outer_count && a->numerator[j].used; n++) {
            const int i = outer[n];
            const bool is_outer =
                distance[i] < distance[j] || (distance[i] == distance[j] && i <= j);
            if (!is_outer || !sd_interfere(a, i, j, &terms[f.count]))
                continue;
            if (i == j)
                cascades += cascade(&f, &terms[f.count], integrate);
            f.count++;
        }
    }
    if (f.count == 0)
        return 0.0;
    sd_panel panels[SD_MOST_PANELS];
    return integrate(&f, panels, sd_lay_mesh(f.plot, t, poles, outer_count, panels)) - cascades;
}

static double integrate_plot(sd_amplitude *a, sd_integrator *integrate)
{
    sd_amplitude_sum_spins(a);
    double distance[SD_MOST_DIAGRAMS], sum = 0.0;
    for (int i = 0; i < a->decay->count; i++) {
        const double range = a->legs.plot.range[a->spectator[i]];
        distance[i] = sd_pole_distance(a->pole[i], range) / range;
    }
    for (int t = 1; t < SD_LEGS; t++)
        sum += integrate_terms(a, t, distance, integrate);
    return sum;
}

static double width(const sd_three_body *decay, sd_integrator *integrate)
{
    if (!(decay->mass[0] - decay->mass[1] - decay->mass[2] - decay->mass[3] > 0))
        return 0.0;
    sd_amplitude a;
    sd_amplitude_init(&a, decay);
    const double lost = sd_amplitude_trim(&a);
    double sum = integrate_plot(&a, integrate);
    if (lost > tolerated_loss * fabs(sum)) { /* The large terms have cancelled. */
        sd_amplitude_init(&a, decay);
        sum = integrate_plot(&a, integrate);
    }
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
