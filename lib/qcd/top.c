#include "qcd/top.h"

#include "base/numeric.h"
#include "loops/dilog.h"

/* Jezabek and Kuhn, Nucl. Phys. B314, 1. */
double sd_top_to_vector_nlo(double ratio)
{
    const double y = ratio, rest = 1 - y;
    const double logs = 4 * y * (1 + y) * (1 - 2 * y) * log(y) +
                        2 * sd_sq(rest) * (5 + 4 * y) * log(rest) - rest * (5 + y * (9 - 6 * y));
    return -2.0 / 3 *
           (sd_sq(SD_PI) + 2 * sd_li2(y) - 2 * sd_li2(rest) +
            logs / (2 * sd_sq(rest) * (1 + 2 * y)));
}

/* Czarnecki and Davidson, hep-ph/9301237; the 8/3 converts from the top's on-shell coupling. */
double sd_top_to_scalar_nlo(double ratio)
{
    const double y = ratio, log_y = log(y), log_rest = log1p(-y);
    return 8.0 / 3 + 2.0 / 3 *
                         (4.5 - 2 * sd_sq(SD_PI) / 3 - 2 * y / (1 - y) * log_y +
                          (2 / y - 5 - 2 * log_y) * log_rest - 4 * sd_li2(y));
}
