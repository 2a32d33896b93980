/* The range is cut at the peaks, and again half-way between cuts. Each half is mapped so that its
 * nodes crowd towards the end or the peak, on the scale of the nearest singularity:
 * x = scale sinh^2(u) at an end, which also removes its square root, and scale sinh(u) at a peak.
 */
#include "many_body/mesh.h"

#include <stdbool.h>

enum { MOST_CUTS = 9 };

/* Distances as shares of the range. A branch point nearer to an end than `faint` has too little
 * weight to be resolved, and below `invisible` the square root of that end does not show. */
static const double invisible = 1e-7, faint = 4e-5, far_branch = 0.2, finest = 1e-8;

/* One panel will do if no pole is nearer than this, by the number of square roots. */
static const double far_pole[3] = {0.35, 1.2, 1.4};

/* The most that exp(u) may grow within one panel. */
static const double end_growth = 9, peak_growth = 25;

typedef struct {
    double x, scale;
    bool is_end;
} cut;

static double nearest_pole(double x, const double complex *poles, int count, double range)
{
    double nearest = sd_sq(range);
    for (int i = 0; i < count; i++)
        nearest = sd_min(sd_abs2(poles[i] - x), nearest);
    return sd_max(sqrt(nearest), finest * range);
}

/* x is a polynomial in u that is flat at each end with a square root. */
static void lay_smooth(double range, bool low_root, bool high_root, sd_panel *panel)
{
    static const double maps[2][2][3] = {{{1, 0, 0}, {2, -1, 0}}, {{0, 1, 0}, {0, 3, -2}}};
    const double *c = maps[low_root][high_root];
    for (int n = 0; n < SD_GAUSS_POINTS; n++) {
        const double u = sd_gauss_nodes[n];
        panel->x[n] = range * u * (c[0] + u * (c[1] + u * c[2]));
        panel->weight[n] = range * (c[0] + u * (2 * c[1] + 3 * u * c[2])) * sd_gauss_weights[n];
    }
}

/* From the cut to `reach` beyond it, on either side. Any smooth map will do, so exp(u) is replaced
 * within each panel by the eighth power of a linear function, which needs no library call. */
static int lay_half(cut from, double reach, sd_panel *panels)
{
    const double ratio = fabs(reach) / from.scale, top = from.is_end ? sqrt(ratio) : ratio;
    const double most = from.is_end ? end_growth : peak_growth, scale = copysign(from.scale, reach);
    double per_panel = top + sqrt(1 + sd_sq(top)), start = 1.0;
    int count = 1;
    for (; per_panel > most && count < 4; count *= 2)
        per_panel = sqrt(per_panel);

    const double slope = sqrt(sqrt(sqrt(per_panel))) - 1, end = from.is_end;
    for (sd_panel *panel = panels; panel < panels + count; panel++, start *= per_panel) {
        for (int n = 0; n < SD_GAUSS_POINTS; n++) {
            const double base = 1 + slope * sd_gauss_nodes[n];
            const double growth = start * sd_sq(sd_sq(sd_sq(base))), inverse = 1 / (growth * base);
            const double sinh_u = (growth - base * inverse) / 2, cosh_u = growth - sinh_u;
            const double du = 8 * slope * growth * inverse * sd_gauss_weights[n];
            panel->x[n] = from.x + scale * sinh_u * (end * sinh_u + (1 - end));
            panel->weight[n] = from.scale * cosh_u * (end * 2 * sinh_u + (1 - end)) * du;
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
    const double low = sd_min(branch_distance(m_j, m_k, range),
                              branch_distance(m_j + m_k, (m_j + m_k) / 4, range));
    const double high = branch_distance(m[0], m[t], range);

    const bool low_root = m_j * m_k > invisible * range;
    const bool high_root = m[0] * m[t] > invisible * range;
    bool smooth = sd_min(low, high) > (low_root ? far_branch : far_pole[high_root]) * range;
    for (int i = 0; i < count; i++)
        smooth &= sd_pole_distance(poles[i], range) > far_pole[low_root + high_root] * range;
    if (smooth) {
        lay_smooth(range, low_root, high_root, panels);
        return 1;
    }

    cut cuts[MOST_CUTS] = {{0.0, sd_min(low, nearest_pole(0.0, poles, count, range)), true},
                           {range, sd_min(high, nearest_pole(range, poles, count, range)), true}};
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
