/* With the momenta t, b and k of top, antibottom and W, and q = b + k, the amplitude is
 *   ubar(t) [(vector + tensor qslash) epsilonslash + scalar (t + b).epsilon] P_L v(b).
 * The coupling of H+ is the one that keeps a longitudinal W from growing with the energy. */
#include "two_body/top_pair.h"

#include "kinematics/gauss.h"

/* An H+ on shell belongs to the two-body mode. Its diagram fades over this many GeV before that. */
static const double charged_reach = 40.0;

typedef struct {
    double complex vector, tensor, scalar;
} amplitude;

/* The scalar products. */
typedef struct {
    double tb, tk, bk;
} dalitz_point;

static double real_product(double complex a, double complex b)
{
    return creal(a * conj(b));
}

/* Over the spins and the polarisations. */
static double squared(const sd_top_pair *d, dalitz_point p, amplitude a)
{
    const double m = d->m_top, w = sd_sq(d->m_w), s = w + 2 * p.bk, tq = p.tb + p.tk;
    const double with_t = 2 * p.tb + 4 * p.tk * p.bk / w, with_q = 2 * p.bk * (3 + 2 * p.bk / w);
    /* The polarisation sum between t + b and each of its parts. */
    const double along = (p.tk + p.bk) / w;
    const double to_b = p.bk * along - p.tb, to_t = p.tk * along - p.tb - m * m;
    return sd_abs2(a.vector) * with_t + sd_abs2(a.tensor) * (2 * tq * with_q - s * with_t) +
           sd_abs2(a.scalar) * 2 * p.tb * (to_t + to_b) +
           2 * m * real_product(a.vector, a.tensor) * with_q +
           4 * m * real_product(a.vector, a.scalar) * to_b +
           4 * real_product(a.tensor, a.scalar) * ((tq + p.tb) * to_b - p.bk * to_t);
}

static amplitude through_top(const sd_top_pair *d, double s)
{
    const double propagator = 1 / (s - sd_sq(d->m_top));
    return (amplitude){-conj(d->top) * d->m_top * propagator, d->top * propagator, 0.0};
}

/* `u` is the squared mass of the two quarks. */
static amplitude with_bosons(const sd_top_pair *d, double u, amplitude a)
{
    const double w = 2 * d->vector / (u - sd_sq(d->m_w));
    const double share = sd_smooth_step((d->m_charged + d->m_w - d->m) / charged_reach);
    const double charged = share > 0 ? 2 * share / (u - sd_sq(d->m_charged)) : 0.0;
    return (amplitude){a.vector - w * sd_sq(d->m_w) / d->m_top, a.tensor,
                       w + (d->top - d->vector) * charged};
}

/* Over s = q^2, which ends in a square root, and the angle between the quarks at rest with q. */
double sd_top_pair_diagram_factor(const sd_top_pair *d)
{
    const double w = sd_sq(d->m_w), top = sd_sq(d->m_top), most = sd_sq(d->m - d->m_top);
    if (d->m <= d->m_top + d->m_w)
        return 1.0;
    double all = 0, alone = 0;
    for (int i = 0; i < SD_GAUSS_POINTS; i++) {
        const double x = sd_gauss_nodes[i], s = most - (most - w) * x * x;
        const double bk = (s - w) / 2, tq = (sd_sq(d->m) - s - top) / 2;
        const double spread = bk / s * sqrt(sd_max(tq * tq - s * top, 0.0));
        const amplitude first = through_top(d, s);
        for (int j = 0; j < SD_GAUSS_POINTS; j++) {
            const double tb = bk / s * tq + spread * (2 * sd_gauss_nodes[j] - 1);
            const double weight = sd_gauss_weights[i] * sd_gauss_weights[j] * x * spread;
            const dalitz_point p = {tb, tq - tb, bk};
            alone += weight * squared(d, p, first);
            all += weight * squared(d, p, with_bosons(d, top + 2 * tb, first));
        }
    }
    return alone > 0 ? all / alone : 1.0;
}
