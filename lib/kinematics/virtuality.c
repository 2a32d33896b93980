#include "kinematics/virtuality.h"

#include "kinematics/gauss.h"

/* A panel is at most this many times as long as it is far from the pole, and under a photon pole
 * its ends have at most this ratio. */
static const double longest_panel = 3.0, widest_ratio = 100.0;
enum { DEEPEST = 60 };

/* The peak is taken out under the integral, where its quadrature error goes with it. */
static double subtracted(const sd_virtuality *v, double mass)
{
    const double density = v->density(v->context, mass);
    if (v->on_shell == 0.0)
        return density;
    const double complex denominator = sd_pole_denominator(v->pole, mass);
    return density - v->on_shell * cimag(denominator) / (SD_PI * sd_abs2(denominator));
}

/* From one end to the other. At an end of the whole range, a square takes out the square root. */
static double panel(const sd_virtuality *v, double from, double to)
{
    const bool at_end = from == v->low || from == v->high;
    const bool logarithmic = v->photon_pole && to > 3 * from;
    const double span = logarithmic ? log(to / from) : to - from;
    double sum = 0.0;
    for (int i = 0; i < SD_GAUSS_POINTS; i++) {
        const double x = sd_gauss_nodes[i], step = span * (at_end ? x * x : x);
        const double mass = logarithmic ? from * exp(step) : from + step;
        const double jacobian = (at_end ? 2 * x : 1.0) * (logarithmic ? mass : 1.0);
        sum += sd_gauss_weights[i] * jacobian * 2 * mass * subtracted(v, mass);
    }
    return sum * fabs(span);
}

static bool is_near_pole(sd_pole pole, double a, double b)
{
    const double outside = fmax(fmax(a - pole.mass, pole.mass - b), 1e-14 * pole.mass);
    return pole.mass > 0 && sd_sq((b - a) / longest_panel) > sd_sq(outside) + sd_sq(pole.width / 2);
}

static double bisect(const sd_virtuality *v, double a, double b, int depth)
{
    const bool near_pole = depth == 0 || is_near_pole(v->pole, a, b);
    if (depth == DEEPEST || !(near_pole || (v->photon_pole && b > widest_ratio * a)))
        return b == v->high ? panel(v, b, a) : panel(v, a, b);
    const double middle = near_pole ? (a + b) / 2 : sqrt(a * b);
    return bisect(v, a, middle, depth + 1) + bisect(v, middle, b, depth + 1);
}

double sd_integrate_virtuality(const sd_virtuality *v)
{
    if (!(v->low < v->high))
        return 0.0;
    double integral = bisect(v, v->low, v->high, 0);
    if (v->on_shell != 0.0) {
        const double inside = carg(sd_pole_denominator(v->pole, v->low)) -
                              carg(sd_pole_denominator(v->pole, v->high));
        integral += v->on_shell * (inside / SD_PI - 1);
    }
    return integral;
}
