/* Helicity amplitudes for scalar -> gravitino fermion vector, in the rest frame of the last two,
 * with the gravitino along z and all momenta in the x-z plane. The chain is psibar_mu X^mu v. */
#include "kinematics/gauss.h"
#include "kinematics/kallen.h"
#include "many_body/gravitino.h"
#include "two_body/two_body.h"

typedef struct {
    double t, x, y, z;
} vector;

/* In the chiral basis. */
typedef struct {
    double complex left[2], right[2];
} spinor;

static vector sum_of(vector a, double factor, vector b)
{
    return (vector){a.t + factor * b.t, a.x + factor * b.x, a.y + factor * b.y, a.z + factor * b.z};
}

static double dot(vector a, vector b)
{
    return a.t * b.t - a.x * b.x - a.y * b.y - a.z * b.z;
}

static spinor plus(spinor a, double complex factor, spinor b)
{
    for (int i = 0; i < 2; i++) {
        a.left[i] += factor * b.left[i];
        a.right[i] += factor * b.right[i];
    }
    return a;
}

static spinor coupled(sd_chiral c, spinor s)
{
    return (spinor){{c.left * s.left[0], c.left * s.left[1]},
                    {c.right * s.right[0], c.right * s.right[1]}};
}

static spinor slashed(vector p, spinor s)
{
    const double complex across = CMPLX(p.x, p.y);
    return (spinor){{(p.t - p.z) * s.right[0] - conj(across) * s.right[1],
                     (p.t + p.z) * s.right[1] - across * s.right[0]},
                    {(p.t + p.z) * s.left[0] + conj(across) * s.left[1],
                     (p.t - p.z) * s.left[1] + across * s.left[0]}};
}

/* The momenta, with the gravitino's reversed if it is the parent. */
typedef struct {
    const sd_gravitino_emission *decay;
    double mass;             /* of the fermion and the vector together */
    double energy, momentum; /* of the gravitino, both positive */
    vector gravitino, fermion, boson;
} point;

/* X^mu v, as the spinors that multiply three vectors. */
typedef struct {
    spinor fermion, boson, polarisation;
} chain;

static void add_resonance(chain *x, const point *p, vector epsilon, spinor v)
{
    const sd_gravitino_emission *d = p->decay;
    const sd_chiral gauge = {-d->resonance.gauge.right, -d->resonance.gauge.left};
    const spinor inner = slashed(epsilon, coupled(gauge, v));
    const spinor line =
        plus(slashed((vector){.t = -p->mass}, inner), d->resonance.pole.mass, inner);
    const spinor outer = coupled(d->resonance.overlap, line);
    const double complex factor = SD_SQRT2 / sd_pole_denominator(d->resonance.pole, p->mass);
    x->fermion = plus(x->fermion, factor, outer);
    x->boson = plus(x->boson, factor, outer);
}

/* Each scalar line comes with its part of the contact term in the covariant derivative. */
static void add_scalars(chain *x, const point *p, vector epsilon, spinor v)
{
    const sd_gravitino_emission *d = p->decay;
    const vector q = sum_of(p->gravitino, 1, p->fermion);
    for (int i = 0; i < d->scalar_count; i++) {
        const spinor line = coupled(d->scalars[i].overlap, v);
        const double complex gauge = SD_SQRT2 * d->scalars[i].gauge;
        const double emission = 2 * dot(q, epsilon) / (dot(q, q) - sd_sq(d->scalars[i].mass));
        x->fermion = plus(x->fermion, gauge * emission, line);
        x->polarisation = plus(x->polarisation, -gauge, line);
    }
}

static void add_inos(chain *x, const point *p, vector epsilon, spinor v)
{
    const sd_gravitino_emission *d = p->decay;
    const vector q = sum_of(p->gravitino, 1, p->boson);
    for (int i = 0; i < d->ino_count; i++) {
        const spinor inner = coupled(d->inos[i].yukawa, v);
        const spinor line = plus(slashed(q, inner), d->inos[i].mass, inner);
        const spinor gaugino = coupled(d->inos[i].current.gaugino, line);
        const spinor higgsino = coupled(d->inos[i].current.higgsino, line);
        const double factor = 1 / (dot(q, q) - sd_sq(d->inos[i].mass));
        x->boson = plus(x->boson, factor, slashed(epsilon, gaugino));
        x->polarisation =
            plus(x->polarisation, -factor, plus(slashed(p->boson, gaugino), 1, higgsino));
    }
}

/* ubar(spin) axis_mu X^mu v, for the gravitino's spin-1/2 factor up and down along z. Crossing
 * turns u into gamma5 u. */
static void project(const point *p, const chain *x, vector epsilon, vector axis,
                    double complex amplitude[2])
{
    spinor s = plus((spinor){0}, dot(axis, p->fermion), x->fermion);
    s = plus(plus(s, dot(axis, p->boson), x->boson), dot(axis, epsilon), x->polarisation);
    const double large = sqrt(p->energy + p->momentum), small = p->decay->m_gravitino / large;
    const double sign = p->decay->of_gravitino ? -1.0 : 1.0;
    amplitude[0] = large * s.left[0] + sign * small * s.right[0];
    amplitude[1] = small * s.left[1] + sign * large * s.right[1];
}

/* The four helicities, from spin 1 and spin 1/2. */
static double gravitino_sum(const point *p, const chain *x, vector epsilon)
{
    const double m = p->decay->m_gravitino;
    double complex along_x[2], along_y[2], along_z[2];
    project(p, x, epsilon, (vector){.x = 1}, along_x);
    project(p, x, epsilon, (vector){.y = 1}, along_y);
    project(p, x, epsilon, (vector){.t = p->momentum / m, .z = p->energy / m}, along_z);
    return (sd_abs2(along_x[0] - I * along_y[0]) + sd_abs2(along_x[1] + I * along_y[1])) / 2 +
           (sd_abs2(2 * along_z[0] - along_x[1] + I * along_y[1]) +
            sd_abs2(2 * along_z[1] + along_x[0] + I * along_y[0])) /
               6;
}

/* |M|^2, summed over all spins. */
static double squared(const point *p, const vector polarisations[3])
{
    const double m = p->decay->m_fermion, norm = 1 / sqrt(2 * (p->fermion.t + m));
    double sum = 0.0;
    for (int spin = 0; spin < 2; spin++) {
        spinor at_rest = {0};
        at_rest.left[spin] = norm;
        at_rest.right[spin] = -norm;
        const spinor v = plus(slashed(p->fermion, at_rest), -m, at_rest);
        for (const vector *epsilon = polarisations; epsilon < polarisations + 3; epsilon++) {
            chain x = {0};
            add_resonance(&x, p, *epsilon, v);
            add_scalars(&x, p, *epsilon, v);
            add_inos(&x, p, *epsilon, v);
            sum += gravitino_sum(p, &x, *epsilon);
        }
    }
    return sum;
}

static double spectrum(const void *context, double mass)
{
    const sd_gravitino_emission *d = context;
    const double m = d->of_gravitino ? d->m_gravitino : d->m_scalar;
    const double m_other = d->of_gravitino ? d->m_scalar : d->m_gravitino;
    const double k = sqrt(fmax(sd_kallen(mass, d->m_fermion, d->m_vector), 0.0)) / (2 * mass);
    const double e_vector = hypot(k, d->m_vector), sign = d->of_gravitino ? -1.0 : 1.0;
    point p = {d, mass, .momentum = sqrt(fmax(sd_kallen(m, m_other, mass), 0.0)) / (2 * mass)};
    p.energy = hypot(p.momentum, d->m_gravitino);
    p.gravitino = (vector){.t = sign * p.energy, .z = sign * p.momentum};

    double average = 0.0;
    for (int i = 0; i < SD_GAUSS_POINTS; i++) {
        const double x = sd_gauss_nodes[i], c = 1 - 2 * x, s = 2 * sqrt(x * (1 - x));
        p.boson = (vector){e_vector, k * s, 0, k * c};
        p.fermion = (vector){hypot(k, d->m_fermion), -k * s, 0, -k * c};
        const double stretch = e_vector / d->m_vector;
        const vector polarisations[3] = {
            {0, c, 0, -s}, {0, 0, 1, 0}, {k / d->m_vector, stretch * s, 0, stretch * c}};
        average += sd_gauss_weights[i] * squared(&p, polarisations);
    }
    return sd_two_body_phase_space(m, m_other, mass) * k / (8 * sd_sq(SD_PI) * mass) * average /
           (d->of_gravitino ? 4 : 1);
}

/* Of a line that joins the gravitino and `with` to the scalar and `spectator`. */
static bool can_resonate(const sd_gravitino_emission *d, double mass, double with, double spectator)
{
    return d->of_gravitino ? mass > d->m_scalar + spectator && mass < d->m_gravitino - with
                           : mass > d->m_gravitino + with && mass < d->m_scalar - spectator;
}

static double on_shell(const sd_gravitino_emission *d)
{
    const sd_pole pole = d->resonance.pole;
    const sd_chiral c = d->resonance.overlap;
    const double two_body = d->of_gravitino
                                ? sd_width_g_fs(d->m_gravitino, pole.mass, d->m_scalar, c)
                                : sd_width_s_fg(d->m_scalar, pole.mass, d->m_gravitino, c);
    return two_body * pole.mass *
           sd_width_f_fv(pole.mass, d->m_fermion, d->m_vector, d->resonance.gauge) /
           cimag(sd_pole_denominator(pole, pole.mass));
}

double sd_width_gravitino_emission(const sd_gravitino_emission *d)
{
    for (int i = 0; i < d->scalar_count; i++)
        if (can_resonate(d, d->scalars[i].mass, d->m_fermion, d->m_vector))
            return 0.0;
    for (int i = 0; i < d->ino_count; i++)
        if (can_resonate(d, d->inos[i].mass, d->m_vector, d->m_fermion))
            return 0.0;
    const double gap = d->m_scalar - d->m_gravitino;
    return sd_integrate_virtuality(&(sd_virtuality){
        .density = spectrum,
        .context = d,
        .low = d->m_fermion + d->m_vector,
        .high = d->of_gravitino ? -gap : gap,
        .pole = d->resonance.pole,
        .on_shell = on_shell(d),
    });
}
