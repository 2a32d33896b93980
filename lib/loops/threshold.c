/* The integral is the second divided difference of x ln(x). */
#include "loops/threshold.h"

#include <math.h>

/* (x ln(x) - m ln(m))/(x - m) - ln(m), for r = x/m. */
static double slope(double r)
{
    const double d = r - 1;
    if (fabs(d) < 1e-4)
        return 1 + d * (0.5 - d / 6);
    return r > 0 ? r * log(r) / d : 0.0;
}

double sd_threshold_integral(double a, double b, double c)
{
    const double lesser = a < b ? a : b, greater = a < b ? b : a;
    const double low = c < lesser ? c : lesser, high = c > greater ? c : greater;
    const double middle = c < lesser ? lesser : c > greater ? greater : c;
    if (high - low < 1e-4 * high)
        return 1.5 / (a + b + c);
    return (slope(high / middle) - slope(low / middle)) / (high - low);
}
