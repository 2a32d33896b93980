#include "slow_three_body.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <stdbool.h>

typedef struct {
    double complex at[4];
} column; /* a spinor in the chiral basis, or a four-vector with an upper index */

static column combine(double complex a, column u, double complex b, column v)
{
    for (int i = 0; i < 4; i++)
        u.at[i] = a * u.at[i] + b * v.at[i];
    return u;
}

static double complex dot(column a, column b)
{
    return a.at[0] * b.at[0] - a.at[1] * b.at[1] - a.at[2] * b.at[2] - a.at[3] * b.at[3];
}

static column slash(column vector, column u)
{
    const double complex *p = vector.at, up = p[1] + I * p[2], down = p[1] - I * p[2];
    return (column){
        {(p[0] - p[3]) * u.at[2] - down * u.at[3], (p[0] + p[3]) * u.at[3] - up * u.at[2],
         (p[0] + p[3]) * u.at[0] + down * u.at[1], (p[0] - p[3]) * u.at[1] + up * u.at[0]}};
}

static column chiral(sd_chiral c, column u)
{
    return (column){{c.left * u.at[0], c.left * u.at[1], c.right * u.at[2], c.right * u.at[3]}};
}

/* abar b */
static double complex bar(column a, column b)
{
    return conj(a.at[2]) * b.at[0] + conj(a.at[3]) * b.at[1] + conj(a.at[0]) * b.at[2] +
           conj(a.at[1]) * b.at[3];
}

/* abar gamma^mu b */
static column current(column a, column b)
{
    column j;
    for (int mu = 0; mu < 4; mu++) {
        column unit = {{0}};
        unit.at[mu] = mu ? -1.0 : 1.0;
        j.at[mu] = bar(a, slash(unit, b));
    }
    return j;
}

static column spinor_u(column p, double mass, int spin)
{
    column rest = {{0}};
    rest.at[spin] = rest.at[2 + spin] = 1 / sqrt(2 * (creal(p.at[0]) + mass));
    return combine(1, slash(p, rest), mass, rest);
}

/* v = C ubar^T */
static column spinor_v(column u)
{
    return (column){{-conj(u.at[3]), conj(u.at[2]), conj(u.at[1]), -conj(u.at[0])}};
}

/* The axes of the vector's rest frame, boosted. */
static column polarisation(column p, double mass, int axis)
{
    const double complex along = p.at[1 + axis] / mass;
    column e = combine(along / (p.at[0] + mass), p, 0, p);
    e.at[0] = along;
    e.at[1 + axis] += 1;
    return e;
}

typedef struct {
    const sd_three_body *decay;
    column p[SD_LEGS], wave[SD_LEGS];
} event;

/* A vertex of two fermions and the boson on this leg, acting on a spinor. */
static column emit(const event *e, int boson, sd_chiral c, column u)
{
    return e->decay->spin[boson] == SD_VECTOR ? slash(e->wave[boson], chiral(c, u)) : chiral(c, u);
}

/* Diagrams take the sign of the permutation of their fermions (Denner et al., 1992). */
static double complex fermion_exchange(const event *e, const sd_diagram *d, column q)
{
    const int t = d->spectator, j = sd_next_leg(t), k = sd_next_leg(j);
    const int fermion = e->decay->spin[j] == SD_FERMION ? j : k;
    const bool from_parent = e->decay->spin[0] == SD_FERMION;
    const column start = from_parent ? emit(e, t, d->production, e->wave[0])
                                     : chiral(d->production, spinor_v(e->wave[t]));
    const column inside = combine(1, slash(q, start), d->mass, start);
    const double sign = from_parent || fermion < t ? 1.0 : -1.0;
    return -sign * bar(e->wave[fermion], emit(e, j + k - fermion, d->decay, inside));
}

static double complex scalar_exchange(const event *e, const sd_diagram *d, column q)
{
    const sd_spin *spin = e->decay->spin;
    const int t = d->spectator, j = sd_next_leg(t), k = sd_next_leg(j);
    double complex first = d->production.left, second = d->decay.left;
    if (spin[t] == SD_FERMION)
        first = bar(e->wave[t], chiral(d->production, e->wave[0]));
    else if (spin[t] == SD_VECTOR)
        first *= dot(combine(1, e->p[0], 1, q), e->wave[t]);

    if (spin[j] == SD_FERMION) {
        second = bar(e->wave[j], chiral(d->decay, spinor_v(e->wave[k])));
        return spin[0] == SD_SCALAR && j > k ? first * second : -first * second;
    }
    const int vector = spin[j] == SD_VECTOR ? j : k;
    return -first * second * dot(combine(1, q, 1, e->p[j + k - vector]), e->wave[vector]);
}

static double complex vector_exchange(const event *e, const sd_diagram *d, column q)
{
    const int t = d->spectator, j = sd_next_leg(t), k = sd_next_leg(j);
    const bool scalars = e->decay->spin[0] == SD_SCALAR;
    const double complex g = d->production.left;
    const column first = scalars ? combine(g, e->p[0], g, e->p[t])
                                 : current(e->wave[t], chiral(d->production, e->wave[0]));
    const column second = current(e->wave[j], chiral(d->decay, spinor_v(e->wave[k])));
    const double sign = scalars && j > k ? -1.0 : 1.0;
    return sign * (dot(first, second) - dot(first, q) * dot(second, q) / sd_sq(d->mass));
}

static double squared_amplitude(const event *e)
{
    double complex sum[2] = {0};
    for (const sd_diagram *d = e->decay->diagrams; d < e->decay->diagrams + e->decay->count; d++) {
        const column q = combine(1, e->p[0], -1, e->p[d->spectator]);
        const double complex numerator = d->spin == SD_FERMION  ? fermion_exchange(e, d, q)
                                         : d->spin == SD_SCALAR ? scalar_exchange(e, d, q)
                                                                : vector_exchange(e, d, q);
        for (int flow = 0; flow < 2; flow++)
            sum[flow] +=
                d->colour[flow] * numerator / (dot(q, q) - d->mass * (d->mass - I * d->width));
    }
    return sd_abs2(sum[0]) + sd_abs2(sum[1]);
}

/* Over the spins of the legs from this one on. */
static double sum_over_spins(event *e, int leg)
{
    if (leg == SD_LEGS)
        return squared_amplitude(e);
    const sd_spin spin = e->decay->spin[leg];
    double sum = 0.0;
    for (int s = 0; s <= (int)spin; s++) {
        if (spin != SD_SCALAR)
            e->wave[leg] =
                (spin == SD_FERMION ? spinor_u : polarisation)(e->p[leg], e->decay->mass[leg], s);
        sum += sum_over_spins(e, leg + 1);
    }
    return sum;
}

static double momentum(double m, double m1, double m2)
{
    return sqrt(fabs((m - m1 - m2) * (m + m1 + m2) * (m - m1 + m2) * (m + m1 - m2))) / (2 * m);
}

typedef struct {
    const sd_three_body *decay;
    double pair_mass;
    gsl_integration_workspace *inner;
} phase_space;

enum { INTERVALS = 200 };

/* In the rest frame of daughters 2 and 3. */
static double at_angle(double cosine, void *data)
{
    const phase_space *space = data;
    const double *m = space->decay->mass, pair = space->pair_mass;
    const double p = momentum(pair, m[2], m[3]), recoil = momentum(m[0], m[1], pair) * m[0] / pair;
    const double across = p * sqrt(1 - sd_sq(cosine));
    event e = {.decay = space->decay,
               .p = {{{hypot(m[0], recoil), 0, 0, recoil}},
                     {{hypot(m[1], recoil), 0, 0, recoil}},
                     {{hypot(m[2], p), 0.6 * across, 0.8 * across, p * cosine}},
                     {{hypot(m[3], p), -0.6 * across, -0.8 * across, -p * cosine}}}};
    return sum_over_spins(&e, 0);
}

static double integral(double (*f)(double, void *), phase_space *space, double low, double high,
                       gsl_integration_workspace *workspace)
{
    double value = 0, error = 0;
    gsl_integration_qag(&(gsl_function){f, space}, low, high, 0, 1e-5, INTERVALS, GSL_INTEG_GAUSS15,
                        workspace, &value, &error);
    return value;
}

/* The pair's mass goes as sin^2(angle), which smooths the square roots at its ends. */
static double at_pair_mass(double angle, void *data)
{
    phase_space *space = data;
    const double *m = space->decay->mass, release = m[0] - m[1] - m[2] - m[3];
    const double pair = space->pair_mass = m[2] + m[3] + release * sd_sq(sin(angle));
    return release * sin(2 * angle) * momentum(pair, m[2], m[3]) * momentum(m[0], m[1], pair) *
           integral(at_angle, space, -1, 1, space->inner);
}

double slow_three_body_width(const sd_three_body *decay)
{
    gsl_error_handler_t *handler = gsl_set_error_handler_off();
    phase_space space = {.decay = decay, .inner = gsl_integration_workspace_alloc(INTERVALS)};
    gsl_integration_workspace *outer = gsl_integration_workspace_alloc(INTERVALS);
    const double sum = integral(at_pair_mass, &space, 0, SD_PI / 2, outer);
    gsl_integration_workspace_free(outer);
    gsl_integration_workspace_free(space.inner);
    gsl_set_error_handler(handler);
    return sum / (64 * sd_cube(SD_PI) * sd_sq(decay->mass[0]) * (1 + decay->spin[0]));
}
