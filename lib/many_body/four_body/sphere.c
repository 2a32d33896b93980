#include "many_body/four_body/charts.h"

/* The squared mass of the light pair depends on z alone. */
static void locate_pole(const sd_chart *chart, const sd_sphere *sphere, int pole,
                        sd_complex_lanes *q)
{
    const sd_integrand *f = &chart->integrand;
    const int pair = sd_pair(2, 3);
    const double masses = sd_sq(f->decay->mass[2]) + sd_sq(f->decay->mass[3]);
    for (int l = 0; l < SD_LANES; l++) {
        const double complex excess =
            f->pole[pole].position - masses - 2 * sphere->mean.dot[pair][l];
        const double swing = 2 * sphere->along_z.dot[pair][l];
        /* Far from the range the rule needs no help. */
        const double complex z = sd_abs2(excess) < 4 * swing * swing
                                     ? sd_legendre_q(chart->sphere.rings, excess / swing)
                                     : 0.0;
        q->re[l] = creal(z);
        q->im[l] = cimag(z);
    }
}

void sd_add_sphere(sd_chart *chart, const sd_sphere *sphere, sd_lanes density)
{
    sd_complex_lanes q[SD_MOST_POLES];
    for (sd_pole_set set = chart->on_sphere; set; set &= set - 1)
        locate_pole(chart, sphere, sd_first_pole(set), &q[sd_first_pole(set)]);
    sd_lanes mean = {0};
    for (int i = 0; i < chart->sphere.count; i++) {
        const sd_direction n = chart->sphere.at[i];
        for (sd_pole_set set = chart->on_sphere; set; set &= set - 1) {
            const int pole = sd_first_pole(set);
            sd_complex_lanes *residue = &chart->integrand.propagator[pole].residue;
            SD_FOR_LANES (l) {
                residue->re[l] = 1 + n.projector * q[pole].re[l];
                residue->im[l] = n.projector * q[pole].im[l];
            }
        }
        sd_events events;
        for (int pair = 0; pair < SD_PAIRS; pair++)
            SD_FOR_LANES (l)
                events.dot[pair][l] = sphere->mean.dot[pair][l] +
                                      n.x * sphere->along_x.dot[pair][l] +
                                      n.z * sphere->along_z.dot[pair][l];
        sd_add_square(&chart->integrand, &events, n.weight, mean);
    }
    chart->calls += chart->sphere.count;
    SD_FOR_LANES (l)
        density[l] += sphere->weight[l] * mean[l];
}
