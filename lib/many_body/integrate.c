/* The hot loop. Each lane of a vector holds one node of the outer variable. There the two other
 * variables are linear in z, the cosine of the decay angle of the pair, and a spin sum is
 * quadratic, so the inner integral needs three moments of each propagator. */
#include "many_body/integrate.h"

#include "base/quick_log.h"

#include <string.h>

#ifdef __AVX2__
enum { LANES = 4 };
#else
enum { LANES = 2 };
#endif
typedef double lanes __attribute__((vector_size(LANES * sizeof(double))));

typedef struct {
    lanes re, im;
} complex_lanes;

static inline double sum_of(lanes x)
{
    double sum = 0.0;
    for (int n = 0; n < LANES; n++)
        sum += x[n];
    return sum;
}

static inline complex_lanes times(complex_lanes a, complex_lanes b)
{
    return (complex_lanes){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

static inline complex_lanes scaled(lanes factor, complex_lanes a)
{
    return (complex_lanes){factor * a.re, factor * a.im};
}

static inline complex_lanes plus(complex_lanes a, double constant)
{
    return (complex_lanes){a.re + constant, a.im};
}

static inline complex_lanes inverse(complex_lanes a, bool is_complex)
{
    if (!is_complex)
        return (complex_lanes){1 / a.re, {0}};
    const lanes norm = 1 / (a.re * a.re + a.im * a.im);
    return (complex_lanes){a.re * norm, -a.im * norm};
}

static inline complex_lanes propagator(lanes x, double complex pole, bool is_complex)
{
    return inverse((complex_lanes){x - creal(pole), (lanes){0} - cimag(pole)}, is_complex);
}

static inline int y_leg_of(int t)
{
    return t == 1 ? 2 : 1;
}

/* y = middle + slope z, and the third variable is total - x - y. */
typedef struct {
    lanes x, middle, slope;
} slice;

/* The masses of the plot, as the variable x_t sees them. */
typedef struct {
    double range, total, least, inner, outer, share, recoil;
} frame;

static inline frame frame_of(const sd_dalitz *plot, int t)
{
    const double *m = plot->mass, m_y = m[y_leg_of(t)], m_third = m[6 - t - y_leg_of(t)];
    return (frame){.range = plot->range[t],
                   .total = plot->total,
                   .least = sd_sq(m_y + m_third),
                   .inner = 4 * m_y * m_third,
                   .outer = 4 * m[0] * m[t],
                   .share = m_third * (m_y + m_third),
                   .recoil = m[t] * (m_y - m_third)};
}

static inline slice slice_at(const frame *k, lanes x)
{
    const lanes per_s = 1 / (x + k->least), rest = k->range - x;
    lanes root = x * (x + k->inner) * rest * (rest + k->outer);
    for (int n = 0; n < LANES; n++)
        root[n] = sqrt(fabs(root[n]));
    return (slice){x, ((k->total - x) * (k->share + x / 2) + k->recoil * x) * per_s,
                   root * per_s / 2};
}

/* A polynomial is value + slope (y - middle) + c[5] (y - middle)^2. */
static inline lanes value_of(const sd_polynomial *p, const slice *s)
{
    const double *c = p->c;
    return c[0] + s->x * (c[1] + c[3] * s->x) + s->middle * (c[2] + c[4] * s->x + c[5] * s->middle);
}

static inline lanes slope_of(const sd_polynomial *p, const slice *s)
{
    return p->c[2] + p->c[4] * s->x + p->c[5] * (2 * s->middle);
}

static inline lanes mean_of(const sd_polynomial *p, const slice *s)
{
    return value_of(p, s) + p->c[5] * (s->slope * s->slope * (1.0 / 3));
}

/* The average of z^2/(1 - u z), which is (artanh(u)/u - 1)/u^2. It replaces `moment` on the lanes
 * where |u| exceeds `least`. */
__attribute__((noinline)) static void set_exact_second_moment(const complex_lanes *u, double least,
                                                              complex_lanes *moment)
{
    double in[2][LANES], out[2][LANES];
    memcpy(in, u, sizeof in);
    memcpy(out, moment, sizeof out);
#pragma omp simd
    for (int n = 0; n < LANES; n++) {
        const bool wanted = sd_sq(in[0][n]) + sd_sq(in[1][n]) > sd_sq(least);
        const double complex v = CMPLX(wanted ? in[0][n] : least, in[1][n]), cube = v * v * v;
        const double complex ratio = (1 + v) * conj(1 - v) * (1 / (sd_abs2(1 - v) + 1e-30));
        const double complex exact =
            (0.5 * sd_quick_log(ratio) - v) * conj(cube) * (1 / sd_abs2(cube));
        out[0][n] = wanted ? creal(exact) : out[0][n];
        out[1][n] = wanted ? cimag(exact) : out[1][n];
    }
    memcpy(moment, out, sizeof out);
}

/* The same by the eight-point Gauss rule, a ratio of polynomials in w = u^2 whose denominator is
 * the Legendre polynomial P_8. It has no cancellation, and is good to 1e-4 for |u| < 0.8. */
static inline complex_lanes rational_second_moment(complex_lanes w, bool is_complex)
{
    static const double numerator[] = {0, -35, 28941.0 / 35, -2717, 2145};
    static const double denominator[] = {35, -1260, 6930, -12012, 6435};
    complex_lanes top = {(lanes){0} + numerator[1], {0}};
    complex_lanes bottom = {denominator[0] * w.re + denominator[1], denominator[0] * w.im};
    for (int n = 2; n < SD_COUNT(denominator); n++) {
        top = plus(times(top, w), numerator[n]);
        bottom = plus(times(bottom, w), denominator[n]);
    }
    return times(top, inverse(bottom, is_complex));
}

/* A pole at this distance, over its range, has |u| < 1/(1 + 2 distance). */
static inline complex_lanes second_moment(complex_lanes u, double distance, bool is_complex)
{
    const complex_lanes w = times(u, u);
    if (distance > 2)
        return plus(times(w, plus(scaled((lanes){0} + 1.0 / 7, w), 1.0 / 5)), 1.0 / 3);
    complex_lanes moment = rational_second_moment(w, is_complex);
    if (distance > 0.125)
        return moment;
    const lanes size = u.re * u.re + u.im * u.im;
    double largest = 0.0;
    for (int n = 0; n < LANES; n++)
        largest = sd_max(size[n], largest);
    if (largest > 0.8 * 0.8)
        set_exact_second_moment(&u, 0.8, &moment);
    return (complex_lanes){moment.re, is_complex ? moment.im : (lanes){0}};
}

/* The averages over z of a propagator's conjugate, times powers of y - middle. */
typedef struct {
    complex_lanes of[3];
} moments;

static inline void set_moments(const sd_integrand *f, const sd_crossing *c, const slice *s,
                               bool is_complex, moments *m)
{
    const bool in_y = c->spectator == y_leg_of(f->t);
    const lanes middle = in_y ? s->middle : f->plot->total - s->x - s->middle;
    const complex_lanes p = propagator(middle, conj(c->pole), is_complex);
    const complex_lanes second = scaled(
        s->slope * s->slope, times(p, second_moment(scaled(s->slope, p), c->distance, is_complex)));
    const complex_lanes odd = times(p, second), even = times(p, odd);
    m->of[0] = (complex_lanes){p.re + even.re, p.im + even.im};
    m->of[1] = in_y ? (complex_lanes){-odd.re, -odd.im} : odd;
    m->of[2] = second;
}

static inline complex_lanes average(const sd_polynomial *p, const slice *s, const moments *m)
{
    const lanes value = value_of(p, s), slope = slope_of(p, s);
    return (complex_lanes){value * m->of[0].re + slope * m->of[1].re + p->c[5] * m->of[2].re,
                           value * m->of[0].im + slope * m->of[1].im + p->c[5] * m->of[2].im};
}

/* One panel of the mesh. */
enum { VECTORS = SD_GAUSS_POINTS / LANES };
typedef struct {
    slice slices[VECTORS];
    complex_lanes outer[SD_MOST_DIAGRAMS][VECTORS]; /* the propagators */
} strip;

static inline void add_direct_terms(const sd_integrand *f, const strip *s, lanes sums[VECTORS])
{
    for (const sd_interference *term = f->terms; term < f->terms + f->direct_count; term++) {
        const complex_lanes *a = s->outer[term->outer], *b = s->outer[term->inner];
        for (int v = 0; v < VECTORS; v++)
            sums[v] +=
                mean_of(&term->real, &s->slices[v]) * (a[v].re * b[v].re + a[v].im * b[v].im);
        for (int v = 0; v < VECTORS && f->has_imaginary; v++)
            sums[v] -=
                mean_of(&term->imaginary, &s->slices[v]) * (a[v].im * b[v].re - a[v].re * b[v].im);
    }
}

static inline void add_crossed_terms(const sd_integrand *f, const sd_crossing *c,
                                     const sd_interference *terms, const strip *s, bool is_complex,
                                     lanes sums[VECTORS])
{
    moments m[VECTORS];
#pragma GCC unroll 2
    for (int v = 0; v < VECTORS; v++)
        set_moments(f, c, &s->slices[v], is_complex, &m[v]);
    for (const sd_interference *term = terms; term < terms + c->count; term++) {
        const complex_lanes *outer = s->outer[term->outer];
        for (int v = 0; v < VECTORS; v++)
            sums[v] += times(average(&term->real, &s->slices[v], &m[v]), outer[v]).re;
        for (int v = 0; v < VECTORS && f->has_imaginary; v++)
            sums[v] -= times(average(&term->imaginary, &s->slices[v], &m[v]), outer[v]).im;
    }
}

/* Adds the panel's share of the integral of each Im P to `peaks`. */
static inline lanes integrate_panel(const sd_integrand *f, const frame *k, const sd_panel *panel,
                                    lanes *peaks)
{
    lanes x[VECTORS], weight[VECTORS], sums[VECTORS] = {0}, sum = {0};
    memcpy(x, panel->x, sizeof x);
    memcpy(weight, panel->weight, sizeof weight);
    strip s;
    for (int v = 0; v < VECTORS; v++)
        s.slices[v] = slice_at(k, x[v]);
    for (int n = 0; n < f->pole_count; n++) {
        for (int v = 0; v < VECTORS; v++) {
            s.outer[n][v] = propagator(x[v], f->poles[n], true);
            peaks[n] += weight[v] * s.outer[n][v].im;
        }
    }
    add_direct_terms(f, &s, sums);
    const sd_interference *terms = f->terms + f->direct_count;
    for (const sd_crossing *c = f->crossings; c < f->crossings + f->crossing_count; c++) {
        if (cimag(c->pole) == 0.0)
            add_crossed_terms(f, c, terms, &s, false, sums);
        else
            add_crossed_terms(f, c, terms, &s, true, sums);
        terms += c->count;
    }
    for (int v = 0; v < VECTORS; v++)
        sum += weight[v] * s.slices[v].slope * sums[v];
    return sum;
}

/* The mesh's own integral of a peak is taken for the line shape's, so that its error cancels. What
 * lies beyond the ends of the range is added to that. */
static double cascades(const sd_integrand *f, const frame *k, const lanes *peaks)
{
    const double range = k->range;
    double sum = 0.0;
    for (const sd_interference *term = f->terms; term < f->terms + f->direct_count; term++) {
        const double x = creal(f->poles[term->outer]), half_width = -cimag(f->poles[term->outer]);
        if (term->outer != term->inner || !(x > 0 && x < range))
            continue;
        const slice s = slice_at(k, (lanes){0} + x);
        const double beyond =
            sd_upper_angle(x * (range - x) - sd_sq(half_width), half_width * range);
        sum += s.slope[0] * mean_of(&term->real, &s)[0] * (beyond - sum_of(peaks[term->outer])) /
               half_width;
    }
    return sum;
}

/* Where the band of a resonance in another variable meets the edge of the plot, the inner integral
 * has a logarithm. These two points count as poles. */
static int add_band_ends(const sd_integrand *f, const sd_crossing *c, double complex *points)
{
    const int u = c->spectator;
    if (!(creal(c->pole) > 0 && creal(c->pole) < f->plot->range[u]))
        return 0;
    const frame k = frame_of(f->plot, u);
    const slice s = slice_at(&k, (lanes){0} + creal(c->pole));
    const double middle = f->t == y_leg_of(u) ? s.middle[0] : f->plot->total - s.x[0] - s.middle[0];
    points[0] = CMPLX(middle - s.slope[0], cimag(c->pole));
    points[1] = CMPLX(middle + s.slope[0], cimag(c->pole));
    return 2;
}

static int lay_mesh(const sd_integrand *f, sd_panel panels[SD_MOST_PANELS])
{
    double complex points[2 * SD_MOST_DIAGRAMS];
    int count = 0;
    for (; count < f->pole_count; count++)
        points[count] = f->poles[count];
    for (int n = 0; n < f->crossing_count; n++)
        count += add_band_ends(f, &f->crossings[n], points + count);
    return sd_lay_mesh(f->plot, f->t, points, count, panels);
}

__attribute__((flatten)) double sd_integrate(const sd_integrand *f)
{
    sd_panel panels[SD_MOST_PANELS];
    const int count = lay_mesh(f, panels);
    const frame k = frame_of(f->plot, f->t);
    lanes sum = {0}, peaks[SD_MOST_DIAGRAMS];
    memset(peaks, 0, (size_t)f->pole_count * sizeof *peaks);
    for (const sd_panel *panel = panels; panel < panels + count; panel++)
        sum += integrate_panel(f, &k, panel, peaks);
    return 2 * (sum_of(sum) - cascades(f, &k, peaks));
}
