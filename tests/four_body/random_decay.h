/* Made-up decays with diagrams of every shape, and a slow integrator to judge the fast one. */
#ifndef TESTS_FOUR_BODY_RANDOM_DECAY_H
#define TESTS_FOUR_BODY_RANDOM_DECAY_H

#include "many_body/four_body/amplitude.h"

#include "../support/dirac.h"
#include "../support/random_model.h"

#include <gsl/gsl_qrng.h>

enum { DIAGRAMS = 6 };

static inline double complex random_coupling(unsigned long long *seed)
{
    const double real = random_between(seed, -1, 1);
    return CMPLX(real, random_between(seed, -1, 1));
}

static inline sd_chiral random_chiral(unsigned long long *seed)
{
    const double complex left = random_coupling(seed);
    return (sd_chiral){left, random_coupling(seed)};
}

/* Each pole lies above its range, by `nearest` to three times the energy release. */
static inline sd_four_body_diagram
random_diagram(unsigned long long *seed, const sd_four_body *decay, int shape, double nearest)
{
    int leg[SD_FOUR] = {0, 1, 2, 3};
    for (int i = SD_FOUR - 1; i > 0; i--) {
        const int j = (int)random_between(seed, 0, i + 1), kept = leg[i];
        leg[i] = leg[j];
        leg[j] = kept;
    }
    sd_four_body_diagram d = {.a = leg[0], .b = leg[1], .c = leg[2], .d = leg[3]};
    d.x.spin = shape & 1 ? SD_SCALAR : SD_FERMION;
    d.y.spin = shape & 2 ? SD_SCALAR : SD_VECTOR;
    const double *m = decay->mass, pair = m[d.c] + m[d.d], release = sd_energy_release(decay);
    d.x.mass = m[d.b] + (shape & 1 ? m[d.a] : pair) + release;
    d.x.mass += release * nearest * pow(3 / nearest, random_between(seed, 0, 1));
    d.y.mass = pair + release + release * nearest * pow(3 / nearest, random_between(seed, 0, 1));
    d.x.width = random_between(seed, 0.001, 0.02) * release;
    d.y.width = random_between(seed, 0.001, 0.02) * release;
    d.first = random_chiral(seed);
    d.second = random_chiral(seed);
    d.third = random_chiral(seed);
    if (shape == 3)
        d.first.left *= decay->parent_mass;
    d.flow = random_between(seed, 0, 1) < 0.3;
    return d;
}

static inline sd_four_body random_decay(int number, double nearest,
                                        sd_four_body_diagram diagrams[DIAGRAMS])
{
    unsigned long long seed = 1000 + number;
    sd_four_body decay = {.overlap = {{3, 1}, {1, 3}}, .diagrams = diagrams, .count = DIAGRAMS};
    decay.mass[0] = random_between(&seed, 0, 500);
    decay.parent_mass = decay.mass[0] + random_between(&seed, 5, 80);
    for (int i = 1; i < SD_FOUR; i++) {
        decay.mass[i] = fmax(random_between(&seed, -4, 8), 0);
        decay.parent_mass += decay.mass[i];
    }
    for (int i = 0; i < DIAGRAMS; i++)
        diagrams[i] = random_diagram(&seed, &decay, (i + number) % 4, nearest);
    return decay;
}

/* Splits q into masses m1 and m2, in the direction that two numbers in [0, 1] give. Returns the
 * two-body phase space. */
static inline double split(vector q, double m1, double m2, const double u[2], vector *p1,
                           vector *p2)
{
    const double s = dot(q, q), m = sqrt(s), energy = (s + m1 * m1 - m2 * m2) / (2 * m);
    const double p = sqrt(fmax(energy * energy - m1 * m1, 0));
    const double z = 2 * u[0] - 1, r = sqrt(1 - z * z), phi = 2 * SD_PI * u[1];
    const vector k = {{0, p * r * cos(phi), p * r * sin(phi), p * z}};
    const double boosted = (q.at[0] * energy - dot(q, k)) / m;
    *p1 = shifted(k, (energy + boosted) / (q.at[0] + m), q);
    p1->at[0] = boosted;
    *p2 = shifted(q, -1, *p1);
    return p / (4 * SD_PI * m);
}

/* The daughters leave one by one. Returns the weight of the point u of the unit cube. */
static inline double event_at(const sd_four_body *decay, const double u[6], vector p[SD_FOUR])
{
    const double *m = decay->mass, release = sd_energy_release(decay);
    const double pair = m[2] + m[3] + release * u[0], room = release * (1 - u[0]);
    const double triple = m[1] + pair + room * u[1];
    vector q, k;
    double weight = pair * release * triple * room / sd_sq(SD_PI);
    weight *= split((vector){{decay->parent_mass}}, m[0], triple, (double[]){0.8, 0.3}, p, &q);
    weight *= split(q, m[1], pair, u + 2, p + 1, &k);
    return weight * split(k, m[2], m[3], u + 4, p + 2, p + 3);
}

/* The library's squared amplitude at one event, with the widths as given. */
static inline double square_at(const sd_four_body *decay, const sd_expansion *expansions,
                               const vector p[SD_FOUR])
{
    sd_events events;
    for (int i = 0; i < SD_FOUR; i++)
        for (int mu = 0; mu < 4; mu++)
            for (int lane = 0; lane < SD_LANES; lane++)
                events.p[i][mu][lane] = p[i].at[mu];
    const sd_share all = {decay, expansions, decay->count, decay->count, {0}};
    return sd_square_baseline(&all, &events) / SD_LANES;
}

static inline void expand_all(const sd_four_body *decay, sd_expansion *expansions)
{
    for (int i = 0; i < decay->count; i++) {
        const sd_four_body_diagram *d = &decay->diagrams[i];
        sd_expand_diagram(decay, d, &expansions[i]);
        expansions[i].position[0] = d->x.mass * CMPLX(d->x.mass, -d->x.width);
        expansions[i].position[1] = d->y.mass * CMPLX(d->y.mass, -d->y.width);
    }
}

/* From Sobol points, with no regard for the poles. */
static inline double sampled_width(const sd_four_body *decay, int points)
{
    sd_expansion expansions[SD_MOST_FOUR_BODY_DIAGRAMS];
    expand_all(decay, expansions);
    gsl_qrng *sobol = gsl_qrng_alloc(gsl_qrng_sobol, 6);
    double sum = 0.0;
    for (int n = 0; n < points; n++) {
        double u[6];
        vector p[SD_FOUR];
        gsl_qrng_get(sobol, u);
        const double weight = event_at(decay, u, p);
        sum += weight * square_at(decay, expansions, p);
    }
    gsl_qrng_free(sobol);
    return sum / points / (2 * decay->parent_mass);
}

#endif
