/* The range is cut at the peaks, and again half-way between cuts. Each half is mapped so that its
 * nodes crowd towards the end or the peak, on the scale of the nearest singularity:
 * x = scale sinh^2(u) at an end, which also removes its square root, and scale sinh(u) at a peak.
 */
#include "many_body/mesh.h"

#include <stdbool.h>

enum { MOST_CUTS = 1 + SD_MOST_PANELS / 8 };

/* Distances as shares of the range. A branch point nearer to an end than `faint` has too little
 * weight to be resolved, and below `invisible` the square root of that end does not show. */
static const double invisible = 1e-7, faint = 4e-5, far_branch = 0.2, finest = 1e-8;

/* One panel will do if no pole is nearer than this, by the number of square roots. */
static const double far_pole[3] = {0.35, 1.2, 1.4};

/* The most that exp(u) may grow within one panel. */
static const double end_growth = 15, peak_growth = 25;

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
#pragma omp simd
    for (int n = 0; n < SD_GAUSS_POINTS; n++) {
        const double u = sd_gauss_nodes[n];
        panel->x[n] = range * u * (c[0] + u * (c[1] + u * c[2]));
        panel->weight[n] = range * (c[0] + u * (2 * c[1] + 3 * u * c[2])) * sd_gauss_weights[n];
    }
}

/* From a cut to `reach` beyond it, on either side. The roots for all halves are taken together,
 * since one alone waits for each in turn. */
enum { MOST_HALVES = 2 * (MOST_CUTS - 1), AT_ONCE = 4 };
typedef struct {
    double reach[MOST_HALVES], scale[MOST_HALVES], is_end[MOST_HALVES];
    double panels[MOST_HALVES], per_panel[MOST_HALVES], slope[MOST_HALVES];
} halves;

static void divide(halves *h, int first)
{
#pragma omp simd
    for (int i = first; i < first + AT_ONCE; i++) {
        const bool is_end = h->is_end[i] > 0;
        const double ratio = fabs(h->reach[i]) / h->scale[i],
                     square = is_end ? ratio : sd_sq(ratio);
        const double most = is_end ? end_growth : peak_growth;
        const double whole = sqrt(square) + sqrt(1 + square), half = sqrt(whole),
                     quarter = sqrt(half);
        h->panels[i] = whole <= most ? 1.0 : half <= most ? 2.0 : 4.0;
        h->per_panel[i] = whole <= most ? whole : half <= most ? half : quarter;
        h->slope[i] = sqrt(sqrt(sqrt(h->per_panel[i]))) - 1;
    }
}

/* Any smooth map will do, so exp(u) is replaced within each panel by the eighth power of a linear
 * function, which needs no library call. */
static int lay_half(const halves *h, int i, double from, sd_panel *panels)
{
    const int count = (int)h->panels[i];
    const double scale = copysign(h->scale[i], h->reach[i]), slope = h->slope[i],
                 end = h->is_end[i];
    double start = 1.0;
    for (sd_panel *panel = panels; panel < panels + count; panel++, start *= h->per_panel[i]) {
#pragma omp simd
        for (int n = 0; n < SD_GAUSS_POINTS; n++) {
            const double base = 1 + slope * sd_gauss_nodes[n];
            const double growth = start * sd_sq(sd_sq(sd_sq(base))), inverse = 1 / (growth * base);
            const double sinh_u = (growth - base * inverse) / 2, cosh_u = growth - sinh_u;
            const double du = 8 * slope * growth * inverse * sd_gauss_weights[n];
            panel->x[n] = from + scale * sinh_u * (end * sinh_u + (1 - end));
            panel->weight[n] = fabs(scale) * cosh_u * (end * 2 * sinh_u + (1 - end)) * du;
        }
    }
    return count;
}

static int lay_halves(const cut *cuts, int cut_count, sd_panel *panels)
{
    const int count = 2 * (cut_count - 1);
    halves h;
    for (int i = 0; i < count + count % AT_ONCE; i++) {
        const int n = i < count ? i : 0;
        const cut *from = &cuts[(n + 1) / 2];
        h.reach[i] = (from[n % 2 ? -1 : 1].x - from->x) / 2;
        h.scale[i] = from->scale;
        h.is_end[i] = from->is_end;
    }
    for (int i = 0; i < count; i += AT_ONCE)
        divide(&h, i);
    int panel_count = 0;
    for (int i = 0; i < count; i++)
        panel_count += lay_half(&h, i, cuts[(i + 1) / 2].x, panels + panel_count);
    return panel_count;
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

/* Below the range lie a second branch point and the pole 1/s. The branch point above it is too
 * mild to need nodes of its own. */
static double distance_below(double m_j, double m_k, double range)
{
    const double branch = 4 * m_j * m_k, pole = sd_sq(m_j + m_k);
    return branch > faint * range ? branch : pole > faint * range ? pole : range;
}

int sd_lay_mesh(const sd_dalitz *plot, int t, const double complex *poles, int count,
                sd_panel panels[SD_MOST_PANELS])
{
    const double *m = plot->mass, range = plot->range[t];
    const double m_j = m[sd_next_leg(t)], m_k = m[sd_next_leg(sd_next_leg(t))];
    const double low = sd_min(distance_below(m_j, m_k, range), range);

    const bool low_root = m_j * m_k > invisible * range;
    const bool high_root = m[0] * m[t] > invisible * range;
    bool smooth = low >= (low_root ? far_branch : sd_min(far_pole[high_root], 1)) * range;
    for (int i = 0; i < count; i++)
        smooth &= sd_pole_distance(poles[i], range) > far_pole[low_root + high_root] * range;
    if (smooth) {
        lay_smooth(range, low_root, high_root, panels);
        return 1;
    }

    cut cuts[MOST_CUTS];
    cuts[0] = (cut){0.0, sd_min(low, nearest_pole(0.0, poles, count, range)), true};
    cuts[1] = (cut){range, nearest_pole(range, poles, count, range), true};
    int cut_count = 2;
    for (int i = 0; i < count && cut_count < MOST_CUTS; i++) {
        const double x = creal(poles[i]);
        if (x > 0 && x < range)
            cut_count =
                insert_peak(cuts, cut_count, (cut){x, nearest_pole(x, poles, count, range), false});
    }
    return lay_halves(cuts, cut_count, panels);
}
