/* D is linear in x. What is left are integrals over y of the logarithm of
 *   D_s(y) = (1 - y) m1^2 + y m2^2 - y (1 - y) s
 * at s = m^2 and s = m_vector^2. */
#include "loops/triangle.h"

#include "base/quick_log.h"
#include "kinematics/gauss.h"
#include "loops/dilog.h"

/* The closed form loses its digits far below the threshold, and the quadrature close to it. */
static const double quadrature_reach = 0.6;
/* Up to this ratio of the masses the integrand is smooth in y. */
static const double close_masses = 1.6;
/* For one mass the closed form lasts down to this m^2/mass^2, below which a series takes over. */
static const double series_reach = 0.05;
/* The closed form divides twice by m^2 - m_vector^2, which is kept above this share of m^2. */
static const double least_splitting = 1e-4;
/* Stands for a massless line, as a share of m. */
static const double least_mass = 1e-12;

/* The integral of t/(1 - u t) over [0, 1], for u < 0.4, from the series of atanh(u/(2 - u)). */
static inline double first_moment(double u)
{
    const double d = 1 / (2 - u), w = u * d, w2 = w * w;
    return d + 2 * w * d * d * (1.0 / 3 + w2 * (1.0 / 5 + w2 * (1.0 / 7 + w2 * (1.0 / 9))));
}

/* The two orders have the same denominator, with y and 1 - y exchanged. */
static void add_panel(sd_mixed_triangle *sum, double s, double s_vector, double m1, double m2,
                      const double *nodes, const double *weights)
{
    double first = 0, second = 0, xy = 0;
#pragma omp simd reduction(+ : first, second, xy)
    for (int i = 0; i < SD_GAUSS_POINTS; i++) {
        const double y = nodes[i], rest = 1 - y;
        const double inverse = 1 / (rest * (m1 * m1 - y * s_vector) + y * m2 * m2);
        const double u = y * rest * (s - s_vector) * inverse, moment = first_moment(u);
        const double inner = weights[i] * inverse * (1 + u * moment);
        first += rest * inner;
        second += y * inner;
        xy += weights[i] * inverse * y * rest * moment;
    }
    *sum = (sd_mixed_triangle){sum->first + first, sum->second + second, sum->xy + xy};
}

/* For distant masses the nodes are even in the logarithm of (1 - y) m1^2 + y m2^2. */
static sd_mixed_triangle by_quadrature(double s, double s_vector, double m1, double m2)
{
    sd_mixed_triangle sum = {0};
    if (m2 < close_masses * m1) {
        add_panel(&sum, s, s_vector, m1, m2, sd_gauss_nodes, sd_gauss_weights);
        return sum;
    }
    const double spread = sd_sq(m2 / m1) - 1, span = 2 * log(m2 / m1);
    const int panels = 1 + (int)(span / 6);
    for (int panel = 0; panel < panels; panel++) {
        double nodes[SD_GAUSS_POINTS], weights[SD_GAUSS_POINTS];
        for (int i = 0; i < SD_GAUSS_POINTS; i++) {
            const double growth = exp(span * (panel + sd_gauss_nodes[i]) / panels);
            nodes[i] = (growth - 1) / spread;
            weights[i] = sd_gauss_weights[i] * growth * span / (spread * panels);
        }
        add_panel(&sum, s, s_vector, m1, m2, nodes, weights);
    }
    return sum;
}

/* The integrals over y of ln(D_s/m1^2)/y, of ln(D_s/m2^2)/(1 - y), and of ln(D_s/m1^2). */
typedef struct {
    double complex first, second, plain;
} log_moments;

/* The real parts for the factor 1 - r y. Landen's identity gives Li2(r/(r - 1)) for the second. */
static log_moments moments_of_real_root(double r)
{
    if (r == 0 || r == 1)
        return (log_moments){-sd_li2(r), 0.0, -r};
    const double logarithm = fabs(r) < 0.01 ? log1p(-r) : log(fabs(1 - r)), dilog = sd_li2(r);
    return (log_moments){-dilog, dilog + (sd_sq(logarithm) - (r > 1 ? SD_PI * SD_PI : 0.0)) / 2,
                         (1 - 1 / r) * logarithm - 1};
}

static log_moments moments_of_conjugate_roots(double complex r)
{
    const double complex logarithm = sd_quick_log(1 - r);
    const double dilog = sd_re_li2(r);
    return (log_moments){-2 * dilog, 2 * dilog + creal(logarithm * logarithm),
                         2 * creal((1 - conj(r) / sd_abs2(r)) * logarithm) - 2};
}

/* D_s = m1^2 (1 - r1 y) (1 - r2 y), which above the threshold is negative between its zeros. */
static log_moments moments_at(double s, double m1, double m2)
{
    const double half_sum = ((m1 - m2) * (m1 + m2) + s) / (2 * m1 * m1), product = s / (m1 * m1);
    const double discriminant = (s - sd_sq(m1 + m2)) * (s - sd_sq(m1 - m2)) / sd_sq(2 * m1 * m1);
    if (discriminant < 0)
        return moments_of_conjugate_roots(CMPLX(half_sum, sqrt(-discriminant)));
    const double r1 = half_sum + copysign(sqrt(discriminant), half_sum);
    const double r2 = s > 0 ? product / r1 : 0.0;
    const log_moments a = moments_of_real_root(r1), b = moments_of_real_root(r2);
    log_moments sum = {a.first + b.first, a.second + b.second, a.plain + b.plain};
    if (s > sd_sq(m1 + m2)) {
        sum.first -= I * SD_PI * log(r1 / r2);
        sum.second -= I * SD_PI * log(sd_sq((1 - 1 / r1) / m2) * s);
        sum.plain -= I * SD_PI * (1 / r2 - 1 / r1);
    }
    return sum;
}

static sd_mixed_triangle in_closed_form(double s, double s_vector, double m1, double m2)
{
    const double splitting = sd_max(s - s_vector, least_splitting * s), split = 1 / splitting;
    const log_moments high = moments_at(s_vector + splitting, m1, m2);
    const log_moments low = moments_at(s_vector, m1, m2);
    const double complex first = split * (low.first - high.first);
    const double complex second = split * (low.second - high.second);
    const double complex bubbles = s_vector * split * (high.plain - low.plain);
    return (sd_mixed_triangle){first, second,
                               split * (m1 * m1 * first + m2 * m2 * second + bubbles - 1)};
}

/* The roots keep more digits if m1 is the lighter mass. */
sd_mixed_triangle sd_mixed_triangle_of(double m, double m_vector, double m1, double m2)
{
    const double s = m * m, s_vector = sd_sq(m_vector), least = least_mass * (m + m1 + m2);
    const double light = sd_max(sd_min(m1, m2), least), heavy = sd_max(sd_max(m1, m2), least);
    const sd_mixed_triangle t = m < quadrature_reach * (m1 + m2)
                                    ? by_quadrature(s, s_vector, light, heavy)
                                    : in_closed_form(s, s_vector, light, heavy);
    return m1 <= m2 ? t : (sd_mixed_triangle){t.second, t.first, t.xy};
}

/* In powers of a = m^2/mass^2 and b = m_vector^2/mass^2. */
static inline sd_plain_triangle by_series(double a, double b, double inverse_square)
{
    const double h1 = a + b, h2 = a * h1 + b * b, h3 = a * h2 + b * b * b;
    const double g1 = a + h1, g2 = a * g1 + h2, g3 = a * g2 + h3;
    return (sd_plain_triangle){
        inverse_square * (1.0 / 2 + h1 * (1.0 / 24) + h2 * (1.0 / 180) + h3 * (1.0 / 1120)),
        inverse_square * (1.0 / 24 + g1 * (1.0 / 360) + g2 * (1.0 / 3360) + g3 * (1.0 / 25200))};
}

/* For one mass, at tau = s/(4 mass^2): arcsin^2(sqrt tau), continued, and the plain moment. */
typedef struct {
    double complex square, bubble;
} cut;

static inline cut cut_at(double tau)
{
    if (tau < 0.006)
        return (cut){tau * (1 + tau * (1.0 / 3 +
                                       tau * (8.0 / 45 + tau * (4.0 / 35 + tau * (128.0 / 1575))))),
                     -tau * (2.0 / 3 + tau * (4.0 / 15 + tau * (16.0 / 105 + tau * (32.0 / 315))))};
    const double root = sqrt(fabs(1 - 1 / tau));
    if (tau <= 1) {
        const double angle = asin(sqrt(tau));
        return (cut){angle * angle, 2 * root * angle - 2};
    }
    const double complex logarithm = CMPLX(log(sd_sq(1 + root) * tau), -SD_PI);
    return (cut){-0.25 * logarithm * logarithm, root * logarithm - 2};
}

sd_plain_triangles sd_plain_triangles_of(double m, double m_vector, double mass)
{
    const double s = m * m, square = sd_sq(sd_max(mass, least_mass * m)), inverse = 1 / square;
    if (s < series_reach * square)
        return (sd_plain_triangles){by_series(s * inverse, 0.0, inverse),
                                    by_series(s * inverse, sd_sq(m_vector) * inverse, inverse)};
    const double s_vector = sd_min(sd_sq(m_vector), (1 - least_splitting) * s);
    const cut high = cut_at(s * inverse / 4), low = cut_at(s_vector * inverse / 4);
    const double whole = 1 / s, split = 1 / (s - s_vector);
    const double complex photon = 2 * whole * high.square;
    const double complex vector = 2 * split * (high.square - low.square);
    const double complex bubbles = s_vector * split / 2 * (high.bubble - low.bubble);
    return (sd_plain_triangles){{photon, whole * (square * photon - 0.5)},
                                {vector, split * (square * vector + bubbles - 0.5)}};
}
