#include "qcd/series.h"

#include "base/numeric.h"

double sd_series_value(const sd_qcd_series *series, double a)
{
    double sum = 0.0;
    for (int n = series->order; n >= 0; n--)
        sum = sum * a + series->c[n];
    return sum;
}

/* The width does not depend on the scale, which fixes dc[n]/dln(scale^2) by the lower orders. */
static sd_qcd_series derivative(const sd_qcd_theory *t, const sd_qcd_series *series)
{
    const double b[] = {1.0, t->b1, t->b2, t->b3};
    sd_qcd_series slope = *series;
    for (int n = 0; n <= series->order; n++) {
        slope.c[n] = 0.0;
        for (int k = 0; k < n; k++)
            slope.c[n] += series->c[k] * ((k + series->coupling_power) * t->beta0 * b[n - 1 - k] +
                                          series->mass_power * t->gamma[n - 1 - k]);
    }
    return slope;
}

static sd_qcd_series shifted(const sd_qcd_theory *t, const sd_qcd_series *series, double logarithm)
{
    sd_qcd_series sum = *series, term = *series;
    for (int power = 1; power <= series->order; power++) {
        term = derivative(t, &term);
        for (int n = power; n <= series->order; n++) {
            term.c[n] *= logarithm / power;
            sum.c[n] += term.c[n];
        }
    }
    return sum;
}

static double width_at(const sd_qcd *qcd, const sd_qcd_series *series, double scale)
{
    const sd_qcd_point point = sd_qcd_at(qcd, series->flavours, scale);
    double width = sd_series_value(series, point.a);
    for (int i = 0; i < series->coupling_power; i++)
        width *= point.a;
    for (int i = 0; i < series->mass_power; i++)
        width *= point.mass_factor;
    return width;
}

double sd_series_rescaled(const sd_qcd *qcd, const sd_qcd_series *series, double scale,
                          double ratio)
{
    const sd_qcd_theory *theory = &qcd->theory[series->flavours - SD_FEWEST_FLAVOURS];
    const sd_qcd_series moved = shifted(theory, series, 2 * log(ratio));
    return width_at(qcd, &moved, ratio * scale) / width_at(qcd, series, scale);
}

double sd_series_uncertainty(const sd_qcd *qcd, const sd_qcd_series *series, double scale)
{
    return fmax(fabs(sd_series_rescaled(qcd, series, scale, 0.5) - 1),
                fabs(sd_series_rescaled(qcd, series, scale, 2.0) - 1));
}
