/* D is linear in x. What is left are integrals over y of the logarithm of
 *   D_s(y) = (1 - y) m1^2 + y m2^2 - y (1 - y) s
 * at s = m^2 and s = m_vector^2. */
#include "loops/triangle.h"

#include "kinematics/gauss.h"

#include <gsl/gsl_sf_dilog.h>

/* The closed form loses its digits far below the threshold, and the quadrature close to it. */
static const double quadrature_reach = 0.6;
/* For equal masses it lasts down to this m^2/m1^2, below which a series takes over. */
static const double series_reach = 0.05;
/* The closed form divides twice by m^2 - m_vector^2, which is kept above this share of m^2. */
static const double least_splitting = 1e-4;
/* Stands for a massless line, as a share of m. */
static const double least_mass = 1e-12;

/* The integral of t/(1 - u t) over [0, 1]. */
static double first_moment(double u)
{
    if (u > 0.02)
        return -(log1p(-u) + u) / sd_sq(u);
    return 1.0 / 2 + u * (1.0 / 3 + u * (1.0 / 4 + u * (1.0 / 5 + u / 6)));
}

/* The nodes are even in the logarithm of (1 - y) m1^2 + y m2^2. */
static sd_triangle by_quadrature(double s, double s_vector, double m1, double m2)
{
    const double spread = sd_sq(m2 / m1) - 1, span = 2 * log(m2 / m1);
    const int panels = 1 + (int)(fabs(span) / 6);
    double one = 0, with_y = 0, with_xy = 0;
    for (int n = 0; n < panels * SD_GAUSS_POINTS; n++) {
        const int panel = n / SD_GAUSS_POINTS, i = n % SD_GAUSS_POINTS;
        double y = (panel + sd_gauss_nodes[i]) / panels, weight = sd_gauss_weights[i] / panels;
        if (fabs(span) > 0.1) {
            const double growth = exp(span * y);
            y = (growth - 1) / spread;
            weight *= growth * span / spread;
        }
        const double ratio = (1 - y) / ((1 - y) * (m1 * m1 - y * s_vector) + y * m2 * m2);
        const double u = y * (s - s_vector) * ratio, moment = first_moment(u);
        const double inner = weight * ratio * (1 + u * moment);
        one += inner;
        with_y += y * inner;
        with_xy += weight * ratio * y * (1 - y) * moment;
    }
    return (sd_triangle){one, with_y, with_xy};
}

/* In powers of a = m^2/mass^2 and b = m_vector^2/mass^2. */
static sd_triangle by_series(double s, double s_vector, double mass)
{
    const double inverse = 1 / sd_sq(mass), a = s * inverse, b = s_vector * inverse;
    const double h1 = a + b, h2 = a * h1 + b * b, h3 = a * h2 + b * b * b;
    const double g1 = a + h1, g2 = a * g1 + h2, g3 = a * g2 + h3;
    return (sd_triangle){
        inverse * (1.0 / 2 + h1 * (1.0 / 24) + h2 * (1.0 / 180) + h3 * (1.0 / 1120)),
        inverse * (1.0 / 6 + h1 * (1.0 / 60) + h2 * (1.0 / 420) + h3 * (1.0 / 2520)),
        inverse * (1.0 / 24 + g1 * (1.0 / 360) + g2 * (1.0 / 3360) + g3 * (1.0 / 25200))};
}

/* The integrals over y of ln(D_s/m1^2) times 1/y, 1 and y. */
typedef struct {
    double complex over_y, plain, times_y;
} log_moments;

static log_moments equal_mass_moments(double s, double mass)
{
    const double tau = s / sd_sq(2 * mass);
    if (tau < 1e-8)
        return (log_moments){-2 * tau, -2 * tau / 3, -tau / 3};
    const double root = sqrt(fabs(1 - 1 / tau));
    double complex square, plain; /* arcsin^2(sqrt tau), continued, and the bubble */
    if (tau <= 1) {
        const double angle = asin(sqrt(tau));
        square = angle * angle;
        plain = 2 * root * angle - 2;
    } else {
        const double complex logarithm = log(sd_sq(1 + root) * tau) - I * SD_PI;
        square = -logarithm * logarithm / 4;
        plain = root * logarithm - 2;
    }
    return (log_moments){-2 * square, plain, plain / 2};
}

/* Adds the real parts of the moments of ln(1 - r y). */
static void add_root(log_moments *sum, double complex r)
{
    if (sd_abs2(r) < 1e-8) {
        sum->over_y -= creal(r * (1 + r * (1.0 / 4 + r / 9)));
        sum->plain -= creal(r * (1.0 / 2 + r * (1.0 / 6 + r / 12)));
        sum->times_y -= creal(r * (1.0 / 3 + r * (1.0 / 8 + r / 15)));
        return;
    }
    gsl_sf_result real, imaginary;
    gsl_sf_complex_dilog_xy_e(creal(r), cimag(r), &real, &imaginary);
    const double complex inverse = 1 / r, edge = r == 1 ? 0 : (1 - inverse) * clog(1 - r);
    sum->over_y -= real.val;
    sum->plain += creal(edge) - 1;
    sum->times_y += creal((1 + inverse) * edge - inverse) / 2 - 1.0 / 4;
}

/* D_s = m1^2 (1 - r1 y) (1 - r2 y), which above the threshold is negative between its zeros. */
static log_moments moments_at(double s, double m1, double m2)
{
    if (m1 == m2)
        return equal_mass_moments(s, m1);
    const double half_sum = ((m1 - m2) * (m1 + m2) + s) / (2 * m1 * m1), product = s / (m1 * m1);
    const double discriminant = (s - sd_sq(m1 + m2)) * (s - sd_sq(m1 - m2)) / sd_sq(2 * m1 * m1);
    log_moments sum = {0};
    if (discriminant <= 0) {
        add_root(&sum, half_sum + I * sqrt(-discriminant));
        return (log_moments){2 * sum.over_y, 2 * sum.plain, 2 * sum.times_y};
    }
    const double r1 = half_sum + copysign(sqrt(discriminant), half_sum), r2 = product / r1;
    add_root(&sum, r1);
    add_root(&sum, r2);
    if (s > sd_sq(m1 + m2)) {
        sum.over_y -= I * SD_PI * log(r1 / r2);
        sum.plain -= I * SD_PI * (1 / r2 - 1 / r1);
        sum.times_y -= I * SD_PI * (1 / sd_sq(r2) - 1 / sd_sq(r1)) / 2;
    }
    return sum;
}

static sd_triangle in_closed_form(double s, double s_vector, double m1, double m2)
{
    const double splitting = fmax(s - s_vector, least_splitting * s);
    const log_moments high = moments_at(s_vector + splitting, m1, m2);
    const log_moments low = moments_at(s_vector, m1, m2);
    const double complex one = (low.over_y - high.over_y) / splitting;
    const double complex y = (low.plain - high.plain) / splitting;
    const double complex y_squared = (low.times_y - high.times_y) / splitting;
    const double complex xy =
        m1 * m1 * one + ((m2 - m1) * (m2 + m1) - s_vector) * y + s_vector * y_squared - 0.5;
    return (sd_triangle){one, y, xy / splitting};
}

sd_triangle sd_triangle_of(double m, double m_vector, double m1, double m2)
{
    const double s = m * m, s_vector = sd_sq(m_vector), least = least_mass * (m + m1 + m2);
    m1 = m1 > least ? m1 : least;
    m2 = m2 > least ? m2 : least;
    if (m1 == m2 && s < series_reach * m1 * m1)
        return by_series(s, s_vector, m1);
    if (m1 != m2 && m < quadrature_reach * (m1 + m2))
        return by_quadrature(s, s_vector, m1, m2);
    return in_closed_form(s, s_vector, m1, m2);
}
