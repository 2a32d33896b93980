/* Made-up decays with diagrams of every shape, and a slow integrator to judge the fast one. */
#ifndef TESTS_FOUR_BODY_RANDOM_DECAY_H
#define TESTS_FOUR_BODY_RANDOM_DECAY_H

#include "many_body/four_body/pieces.h"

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

/* A mass at this place in the range of a group. */
static inline double mass_at(const sd_four_body *decay, sd_group group, double place)
{
    return sd_threshold_of(decay, group) + place * sd_energy_release(decay);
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
    const double release = sd_energy_release(decay);
    d.x.mass = mass_at(decay, sd_group_of_x(decay, &d),
                       1 + nearest * pow(3 / nearest, random_between(seed, 0, 1)));
    d.y.mass = mass_at(decay, sd_group_of_y(decay, &d),
                       1 + nearest * pow(3 / nearest, random_between(seed, 0, 1)));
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

/* Every third has a fermion for its parent. */
static inline sd_four_body random_decay(int number, double nearest,
                                        sd_four_body_diagram diagrams[DIAGRAMS])
{
    unsigned long long seed = 1000 + number;
    sd_four_body decay = {.overlap = {{3, 1}, {1, 3}}, .diagrams = diagrams, .count = DIAGRAMS};
    decay.crossed = number % 3 == 2;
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

/* The daughters leave one by one, and a given pair is the last to part. Returns the weight of the
 * point u of the unit cube. */
static inline double event_at(const sd_four_body *decay, sd_group last, const double u[6],
                              vector p[SD_FOUR])
{
    int leg[SD_FOUR], early = 0, late = 2;
    for (int i = 0; i < SD_FOUR; i++)
        leg[last >> i & 1 ? late++ : early++] = i;
    const double *m = decay->mass, release = sd_energy_release(decay);
    const double pair = mass_at(decay, last, u[0]), room = release * (1 - u[0]);
    const double triple = m[leg[1]] + pair + room * u[1];
    vector q, k;
    double weight = pair * release * triple * room / sd_sq(SD_PI);
    weight *= split((vector){{decay->parent_mass}}, m[leg[0]], triple, (double[]){0.8, 0.3},
                    p + leg[0], &q);
    weight *= split(q, m[leg[1]], pair, u + 2, p + leg[1], &k);
    return weight * split(k, m[leg[2]], m[leg[3]], u + 4, p + leg[2], p + leg[3]);
}

/* The library's squared amplitude, with every term and the widths as given. */
typedef struct {
    sd_expansion expansions[DIAGRAMS];
    const sd_expansion *list[DIAGRAMS];
    sd_integrand integrand;
} plain_square;

/* With a `resonance`, only the diagrams with a propagator of that mass count. */
static inline void prepare_square(const sd_four_body *decay, double resonance, plain_square *s)
{
    sd_integrand *f = &s->integrand;
    sd_share share = {.own = {s->list, 0}, .with_square = true};
    f->decay = decay;
    f->fixed = 0;
    for (int i = 0; i < decay->count; i++) {
        const sd_four_body_diagram *d = &decay->diagrams[i];
        sd_expand_diagram(decay, d, 0.0, &s->expansions[i]);
        for (int n = 0; n < 2; n++) {
            const int pole = s->expansions[i].pole[n] = 2 * i + n;
            const sd_line line = n ? d->y : d->x;
            f->pole[pole].group = n ? sd_group_of_y(decay, d) : sd_group_of_x(decay, d);
            f->pole[pole].position = line.mass * CMPLX(line.mass, -line.width);
            for (int lane = 0; lane < SD_LANES; lane++) {
                f->propagator[pole].residue.re[lane] = 1.0;
                f->propagator[pole].residue.im[lane] = 0.0;
            }
        }
        if (resonance == 0.0 || d->x.mass == resonance || d->y.mass == resonance)
            s->list[share.own.count++] = &s->expansions[i];
    }
    sd_plan_contraction(decay, &share, 0.0, &f->contraction);
    sd_begin_series(f, (sd_pole_set[SD_LANES]){0});
}

static inline void put_in_lane(const vector p[SD_FOUR], int lane, sd_events *events)
{
    for (int i = 0; i < SD_FOUR; i++)
        for (int j = 0; j < i; j++)
            events->dot[sd_pair(i, j)][lane] = dot(p[i], p[j]);
}

/* From Sobol points, with no regard for the poles. Given a propagator that ends in a pair, it is
 * the cascade through that: the height of its peak times the area under its line shape. */
static inline double sampled(const sd_four_body *decay, sd_group pair, const sd_line *cascade,
                             int points)
{
    plain_square square;
    prepare_square(decay, cascade ? cascade->mass : 0.0, &square);
    gsl_qrng *sobol = gsl_qrng_alloc(gsl_qrng_sobol, 6);
    double sum = 0.0;
    sd_events events;
    sd_lanes weight;
    for (int n = 0; n < points; n++) {
        double u[6];
        vector p[SD_FOUR];
        gsl_qrng_get(sobol, u);
        u[0] = cascade ? sd_place_of(decay, pair, cascade->mass) : u[0];
        weight[n % SD_LANES] = event_at(decay, pair, u, p);
        put_in_lane(p, n % SD_LANES, &events);
        if (n % SD_LANES < SD_LANES - 1)
            continue;
        sd_lanes squares = {0};
        sd_add_square(&square.integrand, &events, 1.0, squares);
        for (int lane = 0; lane < SD_LANES; lane++)
            sum += weight[lane] * squares[lane];
    }
    gsl_qrng_free(sobol);
    const double area = cascade ? SD_PI * cascade->width / (2 * sd_energy_release(decay)) : 1.0;
    return area * sum / points / (2 * decay->parent_mass);
}

static inline double sampled_width(const sd_four_body *decay, int points)
{
    return sampled(decay, SD_LIGHT_PAIR, NULL, points);
}

#endif
