/* A cheap upper bound on a three-body width. Averaged over the decay angle of X, the square of a
 * diagram is a product of one factor for each vertex. Those, and the phase space, lie below
 * straight lines over the range of X's variable. The triangle inequality adds up the diagrams. */
#include "many_body/dalitz.h"

/* By its values at the ends of the range. */
typedef struct {
    double low, high;
} line;

/* parent -> t X, X -> j k, with the fermion first if the pair has one. With r = range - x, the
 * Kallen functions of the two vertices are r (r + outer) and x (x + inner). */
typedef struct {
    int t, j, k;
    double range, outer, inner;
    line s;     /* the square of X's momentum */
    line phase; /* the length of the plot at x */
} kinematics;

/* The pair's velocity is at most the last one. The parent's root is concave, and so below its
 * tangent in the middle. */
static inline kinematics kinematics_of(const sd_three_body *decay, int t)
{
    const double *m = decay->mass;
    const int next = sd_next_leg(t), j = decay->spin[next] == SD_FERMION ? next : sd_next_leg(next);
    const int k = 6 - t - j;
    const double range = sd_dalitz_position(m, t, m[0] - m[t]);
    const double outer = 4 * m[0] * m[t], inner = 4 * m[j] * m[k];
    const line s = {sd_sq(m[j] + m[k]), sd_sq(m[0] - m[t])};
    const double unit = range * sqrt((range + inner) / (range + 2 * outer)) / (2 * s.high);
    return (kinematics){t,     j,     k, range,
                        outer, inner, s, {unit * (2 * range + 3 * outer), unit * outer}};
}

/* The factors of the two vertices, for couplings of unit size. */
typedef struct {
    line production, decay;
} factors;

/* A vector leg counts as its polarisations plus its Goldstone boson; see two_fermions.c. */
static line scalar_to_vector(line kallen, double m_x, double m_scalar, double m_vector)
{
    const double goldstone = sd_sq((m_x - m_scalar) * (m_x + m_scalar)), per = 1 / sd_sq(m_vector);
    return (line){(kallen.low + goldstone) * per, (kallen.high + goldstone) * per};
}

static factors through_scalar(const sd_three_body *decay, const kinematics *k, double m_x)
{
    const double *m = decay->mass;
    factors f = {{1, 1}, {1, 1}};
    if (decay->spin[k->t] == SD_FERMION)
        f.production = (line){k->range + k->outer, k->outer};
    else if (decay->spin[k->t] == SD_VECTOR)
        f.production =
            scalar_to_vector((line){k->range * (k->range + k->outer), 0}, m_x, m[0], m[k->t]);

    const int vector = decay->spin[k->j] == SD_VECTOR ? k->j : k->k;
    if (decay->spin[k->j] == SD_FERMION)
        f.decay = (line){k->inner, k->range + k->inner};
    else if (decay->spin[vector] == SD_VECTOR)
        f.decay = scalar_to_vector((line){0, k->range * (k->range + k->inner)}, m_x,
                                   m[k->j + k->k - vector], m[vector]);
    return f;
}

/* The vector decays to fermions. Its spin 1 and its spin 0 part do not interfere. */
static factors through_vector(const sd_three_body *decay, const kinematics *k, double m_x)
{
    const double spin_1 = k->inner > 0 ? (2 + k->inner / k->s.low) / 3 : 2.0 / 3;
    const double per = 1 / sd_sq(m_x), top = k->s.high;
    const line spin_0 = {k->s.low > 0 ? top * sd_sq(1 - k->s.low * per) : 0.0,
                         k->s.low * sd_sq(1 - top * per)};
    if (decay->spin[0] == SD_SCALAR)
        return (factors){{top + k->outer, top + k->outer},
                         {spin_1 * k->range + spin_0.low, spin_0.high}};
    return (factors){{k->range + k->outer, k->outer},
                     {spin_1 * (top + 2 * k->s.low) + spin_0.low, spin_1 * 3 * top + spin_0.high}};
}

/* How much stronger a fermion's emission of this boson can be than that of a scalar. */
static double emission_factor(const sd_three_body *decay, int fermion, int boson, double m_x,
                              double most)
{
    const double m = decay->mass[fermion];
    if (decay->spin[boson] != SD_VECTOR)
        return 1.0;
    return 3 + (sd_sq(m + most) + sd_sq(m + m_x)) / sd_sq(decay->mass[boson]);
}

/* A vertex with a fermion of momentum p gives at most 2 p.q + 2 m sqrt(s), and the propagator's
 * numerator max(s, m_x^2)/(2 s). */
static factors through_fermion(const sd_three_body *decay, const kinematics *k, double m_x)
{
    const double *m = decay->mass, most = m[0] - m[k->t], least = m[k->j] + m[k->k];
    const double recoil = sd_sq(m[k->j]) - sd_sq(m[k->k]);
    double size = (0.5 + m[k->j] / least + 0.5 * recoil / (recoil > 0 ? k->s.low : k->s.high)) *
                  emission_factor(decay, k->j, k->k, m_x, most);
    line production = {k->range + k->outer, k->outer};
    if (decay->spin[0] == SD_FERMION) {
        size *= emission_factor(decay, 0, k->t, m_x, most);
        production = (line){4 * m[0] * most - k->range, 4 * m[0] * most};
    }
    return (factors){production,
                     {size * sd_max(k->s.low, sd_sq(m_x)), size * sd_max(k->s.high, sd_sq(m_x))}};
}

static double highest(line a)
{
    return sd_max(a.low, a.high);
}

/* The integral of a b c/|x - pole|^2. Outside the range, a line over the distance to the pole is
 * monotonic. */
static double integral(line a, line b, line c, double x, double half_width, double range)
{
    if (x > 0 && x < range)
        return highest(a) * highest(b) * highest(c) * SD_PI / half_width;
    const line per = {1 / fabs(x), 1 / fabs(x - range)};
    const double ends = a.low * b.low * c.low + a.high * b.high * c.high;
    const double mean = ((a.low + a.high) * (b.low + b.high) * (c.low + c.high) + 2 * ends) / 12;
    const double near = highest((line){a.low * per.low, a.high * per.high}) *
                        highest((line){b.low * per.low, b.high * per.high}) * (c.low + c.high) / 2;
    return range * sd_min(near, mean * sd_sq(highest(per)));
}

double sd_three_body_bound(const sd_three_body *decay, double enough)
{
    const double unit = sd_width_per_integral(decay);
    kinematics by_spectator[SD_LEGS];
    unsigned known = 0;
    double amplitude = 0.0;
    for (const sd_diagram *d = decay->diagrams; d < decay->diagrams + decay->count; d++) {
        const kinematics *k = &by_spectator[d->spectator];
        if (!(known >> d->spectator & 1))
            by_spectator[d->spectator] = kinematics_of(decay, d->spectator);
        known |= 1U << d->spectator;
        const factors f = d->spin == SD_SCALAR   ? through_scalar(decay, k, d->mass)
                          : d->spin == SD_VECTOR ? through_vector(decay, k, d->mass)
                                                 : through_fermion(decay, k, d->mass);
        const double couplings = sd_chiral_abs2(d->production) * sd_chiral_abs2(d->decay) *
                                 (sd_sq(d->colour[0]) + sd_sq(d->colour[1]));
        amplitude +=
            sqrt(couplings * integral(k->phase, f.production, f.decay, sd_sq(d->mass) - k->s.low,
                                      d->mass * d->width, k->range));
        if (sd_sq(amplitude) * unit > enough)
            return INFINITY;
    }
    return sd_sq(amplitude) * unit;
}
