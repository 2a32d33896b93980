/* One fermion line, ubar(p) Gamma w(r), with two scalars or with a scalar and a vector.
 *
 * p flows out, and r and the momentum q of `boson` flow in. Operator 2 n + a is structure n times
 * the projector of chirality a. With a vector, the sum over its polarisations is written as
 * -M^mu conj(M_mu) + |q.M|^2/M_V^2. Each diagram's share of q.M is a pole, which is the emission
 * of a Goldstone boson, and a constant. The constants cancel by gauge invariance and are left out,
 * so that widths in the propagators and loop-corrected masses cannot spoil the cancellation. */
#include "many_body/numerators.h"

#include "base/vectorised.h"

#include <stddef.h>

enum {
    UNIT,
    Q_SLASH, /* These two are all that scalars, or the Goldstone boson, need. */
    P_MU,
    R_MU,
    Q_MU,
    GAMMA_MU,
    SIGMA_MU /* [gamma^mu, qslash]/2 */
};

static void add(sd_numerator *n, int structure, int chirality, double complex coefficient)
{
    sd_numerator_add(n, 2 * structure + chirality, coefficient);
}

/* A diagram as seen from `boson`: the leg that shares its vertex, that vertex and the other. */
typedef struct {
    int neighbour;
    sd_chiral near, far;
} emission;

static emission emission_of(const sd_legs *legs, const sd_diagram *d)
{
    if (d->spectator == legs->boson)
        return (emission){0, d->production, d->decay};
    return (emission){6 - d->spectator - legs->boson, d->decay, d->production};
}

static sd_chiral reversed(sd_chiral current)
{
    return (sd_chiral){-current.right, -current.left};
}

static void add_vector_exchange(const sd_legs *legs, const sd_diagram *d, sd_numerator *n)
{
    const double *m = legs->plot.mass;
    const sd_chiral c = sd_next_leg(d->spectator) == legs->out ? d->decay : reversed(d->decay);
    const sd_chiral divergence = sd_divergence(c, m[legs->out], m[legs->in]);
    const double splitting = (m[0] - m[legs->boson]) * (m[0] + m[legs->boson]);
    const double complex g = d->production.left;
    for (int a = 0; a < 2; a++) {
        add(n, Q_SLASH, a, -2 * g * sd_chirality(c, a));
        add(n, UNIT, a, g * sd_chirality(divergence, a) * (1 - splitting / sd_sq(d->mass)));
    }
}

static void expand_with_scalars(const sd_legs *legs, const sd_diagram *d, sd_numerator *n)
{
    if (d->spin == SD_VECTOR) {
        add_vector_exchange(legs, d, n);
        return;
    }
    const emission e = emission_of(legs, d);
    for (int a = 0; a < 2; a++) {
        const double complex far = sd_chirality(e.far, a), near = sd_chirality(e.near, a);
        if (d->spin == SD_SCALAR) {
            add(n, UNIT, a, -far * e.near.left);
            continue;
        }
        const double complex flipped = sd_chirality(e.near, !a);
        add(n, UNIT, a, -far * (near * d->mass + flipped * legs->plot.mass[e.neighbour]));
        add(n, Q_SLASH, a,
            e.neighbour == legs->out ? flipped * far : -sd_chirality(e.far, !a) * near);
    }
}

/* Each leg emits the vector through its convection current w (2 momentum -+ q)^mu. A fermion adds
 * a magnetic term, and gamma^mu if its mass changes. */
static void expand_with_vector(const sd_legs *legs, const sd_diagram *d, sd_numerator *n)
{
    const emission e = emission_of(legs, d);
    const bool from_out = e.neighbour == legs->out, from_scalar = d->spin == SD_SCALAR;
    const double m = legs->plot.mass[e.neighbour], per_mass = 1 / legs->plot.mass[legs->boson];
    const double splitting = (d->mass - m) * (d->mass + m) * per_mass;
    const sd_chiral c = from_out || e.neighbour == 0 ? e.near : reversed(e.near);
    for (int a = 0; a < 2; a++) {
        const double complex far = sd_chirality(e.far, a);
        if (from_scalar) {
            const double complex w = (e.neighbour == 0 ? far : -far) * e.near.left;
            add(n, P_MU, a, -2 * w);
            add(n, R_MU, a, 2 * w);
            add(n, Q_MU, a, w);
            add(n, UNIT, a, -w * splitting);
            continue;
        }
        const double complex w = far * sd_chirality(c, from_out ? !a : a);
        const double complex gamma = (from_out ? far : sd_chirality(e.far, !a)) *
                                     (sd_chirality(c, !a) * m - sd_chirality(c, a) * d->mass);
        add(n, from_out ? P_MU : R_MU, a, -2 * w);
        add(n, Q_MU, a, from_out ? w : -w);
        add(n, SIGMA_MU, a, w);
        add(n, GAMMA_MU, a, gamma);
        add(n, UNIT, a, (from_out ? w : -w) * splitting);
        add(n, Q_SLASH, a, gamma * per_mass);
    }
}

/* The product of two of p, r and q, named by their structures. */
SD_ALWAYS_INLINE sd_linear dot(const sd_legs *legs, int u, int v)
{
    const int a = u == P_MU ? legs->out : u == R_MU ? legs->in : legs->boson;
    const int b = v == P_MU ? legs->out : v == R_MU ? legs->in : legs->boson;
    const double sign = (u != P_MU && a != 0) == (v != P_MU && b != 0) ? 1.0 : -1.0;
    const sd_linear d = sd_dot(&legs->plot, a, b);
    return (sd_linear){sign * d.one, sign * d.x, sign * d.y};
}

/* f Tr[(pslash + m_out) Gamma_u rslash Gammabar_v]/2, for u <= v and equal chiralities. */
SD_ALWAYS_INLINE sd_polynomial keeping_chirality(const sd_legs *legs, int u, int v, double f)
{
    const double m = legs->plot.mass[legs->out], q2 = sd_sq(legs->plot.mass[legs->boson]);
    const sd_linear pr = dot(legs, P_MU, R_MU);
    const sd_linear pq = dot(legs, P_MU, Q_MU), rq = dot(legs, R_MU, Q_MU);
    switch (v) {
    case UNIT:
        return sd_multiple(2 * f, pr);
    case Q_SLASH:
        return u == UNIT ? sd_multiple(2 * f * m, rq)
                         : sd_sum(sd_product(4 * f, pq, rq), sd_multiple(-2 * f * q2, pr));
    case GAMMA_MU:
        return u == GAMMA_MU ? sd_multiple(-4 * f, pr) : sd_multiple(2 * f * m, dot(legs, u, R_MU));
    case SIGMA_MU:
        if (u == SIGMA_MU)
            return sd_sum(sd_product(-8 * f, pq, rq), sd_multiple(2 * f * q2, pr));
        if (u == GAMMA_MU)
            return sd_multiple(6 * f * m, rq);
        return sd_sum(sd_product(2 * f, dot(legs, u, P_MU), rq),
                      sd_product(-2 * f, dot(legs, u, R_MU), pq));
    default:
        return sd_product(2 * f, pr, dot(legs, u, v));
    }
}

/* f Tr[(pslash + m_out) Gamma_u Gammabar_v]/2, for u <= v and opposite chiralities. */
SD_ALWAYS_INLINE sd_polynomial changing_chirality(const sd_legs *legs, int u, int v, double f)
{
    const double m = legs->plot.mass[legs->out], q2 = sd_sq(legs->plot.mass[legs->boson]);
    switch (v) {
    case UNIT:
        return sd_multiple(2 * f, sd_constant(m));
    case Q_SLASH:
        return sd_multiple(2 * f, u == UNIT ? dot(legs, P_MU, Q_MU) : sd_constant(m * q2));
    case GAMMA_MU:
        return sd_multiple(2 * f, u == GAMMA_MU ? sd_constant(4 * m) : dot(legs, u, P_MU));
    case SIGMA_MU:
        if (u == GAMMA_MU)
            return sd_multiple(-6 * f, dot(legs, P_MU, Q_MU));
        return sd_multiple(6 * f, sd_constant(u == SIGMA_MU ? m * q2 : 0.0));
    default:
        return sd_multiple(2 * f * m, dot(legs, u, v));
    }
}

/* The sums among the structures from `first` to `last`, of which all or none have an index. */
SD_ALWAYS_INLINE void sum_structures(const sd_legs *restrict legs, int first, int last,
                                     unsigned used, sd_spin_sums *sums)
{
    /* One sign for the metric, and one if w is the spinor v of a daughter. */
    const double sign = (first >= P_MU) == (legs->in != 0) ? 1.0 : -1.0;
    const double m_in = legs->plot.mass[legs->in];
    const unsigned group = (4U << 2 * last) - (1U << 2 * first);
    sd_polynomial *next = &sums->storage[first * (first + 1)];
#pragma GCC unroll 5
    for (int u = first; u <= last; u++) {
        for (int a = 0; a < 2; a++)
            sums->partners[2 * u + a] &= m_in == 0.0 ? group & 0x5555U << a : group;
#pragma GCC unroll 5
        for (int v = u; v <= last; v++, next += 2) {
            if (!(used >> 2 * u & 3) || !(used >> 2 * v & 3))
                continue;
            sd_store(keeping_chirality(legs, u, v, sign), &next[0]);
            sd_store(changing_chirality(legs, u, v, sign * m_in), &next[1]);
            for (int a = 0; a < 2; a++)
                for (int b = 0; b < 2; b++)
                    sums->of[2 * u + a][2 * v + b] = sums->of[2 * v + b][2 * u + a] = &next[a ^ b];
        }
    }
}

static void sum_spins(const sd_legs *legs, unsigned used, sd_spin_sums *sums)
{
    sum_structures(legs, UNIT, Q_SLASH, used, sums);
    if (used >> 2 * P_MU)
        sum_structures(legs, P_MU, SIGMA_MU, used, sums);
}

static sd_operator_traits traits(const sd_legs *legs, int k, double release)
{
    const unsigned in = k % 2, slashed = k / 2 == Q_SLASH;
    return (sd_operator_traits){slashed ? legs->plot.mass[legs->boson] + release / 3 : 1.0,
                                in << legs->in | (in ^ slashed) << legs->out};
}

const sd_operator_basis sd_fermions_and_scalars = {2 * P_MU, 3, traits, expand_with_scalars,
                                                   sum_spins};
const sd_operator_basis sd_fermions_and_vector = {SD_MOST_OPERATORS, 0, NULL, expand_with_vector,
                                                  sum_spins};
