/* The range is cut at the peaks, and again half-way between cuts. Each half is mapped so that its
 * nodes crowd towards the end or the peak, on the scale of the nearest singularity:
 * x = scale sinh^2(u) at an end, which also removes its square root, and scale sinh(u) at a peak.
 */
#include "many_body/mesh.h"

#include <stdbool.h>

enum { MOST_CUTS = 9 };

/* As shares of the range. A branch point nearer than `faint` has too little weight to matter; a
 * singularity beyond `far` needs no map; the maps resolve nothing below `finest`. */
static const double faint = 2e-4, far_branch = 0.1, far_pole = 0.3, finest = 1e-8;

/* The longest stretch of u for one panel. */
static const double end_stretch = 2.5, peak_stretch = 3.5;

typedef struct {
    double x, scale;
    bool is_end;
} cut;

double sd_pole_distance(double complex pole, double range)
{
    const double x = creal(pole), outside = x < 0 ? -x : x > range ? x - range : 0.0;
    return sqrt(sd_sq(outside) + sd_sq(cimag(pole)));
}

static double nearest_pole(double x, const double complex *poles, int count, double range)
{
    double nearest = sd_sq(range);
    for (int i = 0; i < count; i++)
        nearest = sd_abs2(poles[i] - x) < nearest ? sd_abs2(poles[i] - x) : nearest;
    return fmax(sqrt(nearest), finest * range);
}

/* x = range (3 u^2 - 2 u^3) removes both square roots. */
static void lay_smooth(double range, sd_panel *panel)
{
    for (int n = 0; n < SD_GAUSS_POINTS; n++) {
        const double u = sd_gauss_nodes[n];
        panel->x[n] = range * u * u * (3 - 2 * u);
        panel->weight[n] = range * 6 * u * (1 - u) * sd_gauss_weights[n];
    }
}

/* From the cut to `reach` beyond it, on either side. */
static int lay_half(cut from, double reach, sd_panel *panels)
{
    const double ratio = fabs(reach) / from.scale, top = from.is_end ? sqrt(ratio) : ratio;
    const double length = log(top + sqrt(1 + sd_sq(top)));
    const int count = (int)fmin(1 + length / (from.is_end ? end_stretch : peak_stretch), 4);
    const double step = length / count, scale = copysign(from.scale, reach);

    double growth[SD_GAUSS_POINTS];
    for (int n = 0; n < SD_GAUSS_POINTS; n++)
        growth[n] = exp(step * sd_gauss_nodes[n]);
    const double per_panel = growth[0] * growth[SD_GAUSS_POINTS - 1];
    for (sd_panel *panel = panels; panel < panels + count; panel++) {
        for (int n = 0; n < SD_GAUSS_POINTS; n++) {
            const double sinh_u = (growth[n] - 1 / growth[n]) / 2, cosh_u = growth[n] - sinh_u;
            panel->x[n] = from.x + scale * sinh_u * (from.is_end ? sinh_u : 1);
            panel->weight[n] =
                from.scale * cosh_u * (from.is_end ? 2 * sinh_u : 1) * step * sd_gauss_weights[n];
            growth[n] *= per_panel;
        }
    }
    return count;
}

/* Keeps the cuts in order, and makes one serve for peaks that overlap. */
static int insert_peak(cut *cuts, int count, cut peak)
{
    int place = 1;
    while (cuts[place].x < peak.x)
        place++;
    for (int i = place - 1; i <= place; i++)
        if (fabs(cuts[i].x - peak.x) < (cuts[i].is_end ? 0.3 : 1.0) * peak.scale)
            return count;
    for (int i = count; i > place; i--)
        cuts[i] = cuts[i - 1];
    cuts[place] = peak;
    return count + 1;
}

/* The distance beyond an end at which a second branch point, or the pole 1/s, lies. */
static double branch_distance(double m_a, double m_b, double range)
{
    const double distance = 4 * m_a * m_b;
    return distance > faint * range ? distance : range;
}

int sd_lay_mesh(const sd_dalitz *plot, int t, const double complex *poles, int count,
                sd_panel panels[SD_MOST_PANELS])
{
    const double *m = plot->mass, range = plot->range[t];
    const double m_j = m[sd_next_leg(t)], m_k = m[sd_next_leg(sd_next_leg(t))];
    const double low =
        fmin(branch_distance(m_j, m_k, range), branch_distance(m_j + m_k, (m_j + m_k) / 4, range));
    const double high = branch_distance(m[0], m[t], range);

    bool smooth = fmin(low, high) > far_branch * range;
    for (int i = 0; i < count; i++)
        smooth &= sd_pole_distance(poles[i], range) > far_pole * range;
    if (smooth) {
        lay_smooth(range, panels);
        return 1;
    }

    cut cuts[MOST_CUTS] = {{0.0, fmin(low, nearest_pole(0.0, poles, count, range)), true},
                           {range, fmin(high, nearest_pole(range, poles, count, range)), true}};
    int cut_count = 2, panel_count = 0;
    for (int i = 0; i < count && cut_count < MOST_CUTS; i++) {
        const double x = creal(poles[i]);
        if (x > 0 && x < range)
            cut_count =
                insert_peak(cuts, cut_count, (cut){x, nearest_pole(x, poles, count, range), false});
    }
    for (int i = 1; i < cut_count; i++) {
        const double half = (cuts[i].x - cuts[i - 1].x) / 2;
        panel_count += lay_half(cuts[i - 1], half, panels + panel_count);
        panel_count += lay_half(cuts[i], -half, panels + panel_count);
    }
    return panel_count;
}
