#include "loops/threshold.h"

#include "base/numeric.h"
#include "loops/passarino_veltman.h"

/* In units of the sum of the two squared masses: the momentum below which a loop is constant, and
 * a width that rounds off its threshold. */
static const double least_momentum = 1e-3, smearing = 0.005;
/* A third particle that is heavier than this, in the same unit, hardly changes the form factor. */
static const double heaviest_spectator = 1e4;

/* (x ln(x) - m ln(m))/(x - m) - ln(m), for r = x/m. */
static double slope(double r)
{
    const double d = r - 1;
    if (fabs(d) < 1e-4)
        return 1 + d * (0.5 - d / 6);
    return r > 0 ? r * log(r) / d : 0.0;
}

/* The second divided difference of x ln(x). */
double sd_threshold_integral(double a, double b, double c)
{
    const double lesser = a < b ? a : b, greater = a < b ? b : a;
    const double low = c < lesser ? c : lesser, high = c > greater ? c : greater;
    const double middle = c < lesser ? lesser : c > greater ? greater : c;
    if (high - low < 1e-4 * high)
        return 1.5 / (a + b + c);
    return (slope(high / middle) - slope(low / middle)) / (high - low);
}

/* The light legs get a small mass, which keeps the decay open. */
double sd_vertex_form_factor(double s, double a, double b, double c)
{
    const double unit = 1 / (a + b), p = s * unit;
    if (p < least_momentum)
        return 1.0;
    const double leg = least_momentum * sd_min(p, 1.0);
    const double spectator = sd_min(c * unit, heaviest_spectator);
    const sd_three_point_arguments loop = {
        leg, leg, p, spectator, a * unit, b * unit, smearing * sd_min(p, 1.0)};
    return -sd_three_point_of(&loop).c0 / sd_threshold_integral(loop.m0, loop.m1, loop.m2);
}

double sd_bubble_slope(double s, double a, double b)
{
    const double unit = 1 / (a + b), p = sd_max(s * unit, least_momentum);
    const double light = sd_min(a, b) * unit, heavy = 1 - light, width = smearing * sd_min(p, 1.0);
    const double at_rest = 1 - slope(light / heavy) - log(heavy);
    return unit / p * (sd_bubble_of(p, heavy, light, width).b0 - at_rest);
}
