/* A perturbative series, and its dependence on the renormalisation scale. */
#ifndef SD_QCD_SERIES_H
#define SD_QCD_SERIES_H

#include "qcd/running.h"

#include <math.h>

enum { SD_HIGHEST_QCD_ORDER = 4 };

/* The factor c[0] + ... + c[order] a^order on a width that goes as
 * a^coupling_power m^mass_power, with a = alpha_s/pi and the quark mass m at the scale of the
 * process. */
typedef struct {
    int flavours, coupling_power, mass_power, order;
    double c[SD_HIGHEST_QCD_ORDER + 1];
} sd_qcd_series;

double sd_series_value(const sd_qcd_series *series, double a);

/* The width with coupling and mass at `ratio` times `scale`, and the logarithms that make up for
 * that to the order of the series, over the width at `scale`. */
double sd_series_rescaled(const sd_qcd *qcd, const sd_qcd_series *series, double scale,
                          double ratio);

/* The larger relative change of the width when the scale is halved or doubled. */
double sd_series_uncertainty(const sd_qcd *qcd, const sd_qcd_series *series, double scale);

/* ln(m^2/m_top^2) in a series for a heavy top, held at its value at the top threshold above it. */
static inline double sd_heavy_top_log(double m, double m_top)
{
    return 2 * log(fmin(m / m_top, 2.0));
}

#endif
