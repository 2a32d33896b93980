/* The hot loop. Each lane of a vector holds one node of the outer variable. There the two other
 * variables are linear in z, the cosine of the decay angle of the pair, and a spin sum is
 * quadratic, so the inner integral needs three moments of each propagator. */
#include "many_body/integrate.h"

#include <stdbool.h>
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

static inline complex_lanes times(complex_lanes a, complex_lanes b)
{
    return (complex_lanes){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

static inline complex_lanes scaled(lanes factor, complex_lanes a)
{
    return (complex_lanes){factor * a.re, factor * a.im};
}

static inline complex_lanes inverse(complex_lanes a)
{
    const lanes norm = 1 / (a.re * a.re + a.im * a.im);
    return (complex_lanes){a.re * norm, -a.im * norm};
}

/* x = middle + slope z */
typedef struct {
    lanes middle, slope;
} line;

/* The variables of the three daughters, and the weight of the average over z. */
typedef struct {
    line x[SD_LEGS];
    lanes weight;
} slice;

static inline void cut_slice(const sd_dalitz *plot, int t, lanes x, lanes weight, slice *out)
{
    const int j = sd_next_leg(t), k = sd_next_leg(j);
    const double *m = plot->mass, threshold = m[j] + m[k];
    const lanes per_s = 1 / (x + sd_sq(threshold)), rest = plot->range[t] - x;
    lanes root = x * (x + 4 * m[j] * m[k]) * rest * (rest + 4 * m[0] * m[t]);
    for (int n = 0; n < LANES; n++)
        root[n] = sqrt(fabs(root[n]));
    const lanes slope = root * per_s / 2, others = plot->total - x;
    const lanes recoil = m[t] * (m[k] - m[j]) * x;
    out->x[t] = (line){x, (lanes){0}};
    out->x[k] = (line){(others * (m[j] * threshold + x / 2) + recoil) * per_s, slope};
    out->x[j] = (line){(others * (m[k] * threshold + x / 2) - recoil) * per_s, -slope};
    out->weight = 2 * slope * weight;
}

/* The average of z^2/(1 - u z), which is (artanh(u)/u - 1)/u^2. */
__attribute__((noinline)) static double complex exact_second_moment(double complex u)
{
    const double real = log((sd_abs2(1 + u) + 1e-30) / (sd_abs2(1 - u) + 1e-30)) / 4;
    const double imaginary = cimag(u) == 0.0 ? 0.0 : atan2(2 * cimag(u), 1 - sd_abs2(u)) / 2;
    return (CMPLX(real, imaginary) - u) / (u * u * u);
}

/* The same by the eight-point Gauss rule, a ratio of polynomials in w = u^2 whose denominator is
 * the Legendre polynomial P_8. It has no cancellation, and is good to 1e-4 for |u| < 0.8. */
static inline complex_lanes second_moment(complex_lanes u, complex_lanes w, bool widths)
{
    static const double numerator[] = {0, -35, 28941.0 / 35, -2717, 2145};
    static const double denominator[] = {35, -1260, 6930, -12012, 6435};
    complex_lanes top = {(lanes){0} + numerator[1], {0}};
    complex_lanes bottom = {denominator[0] * w.re + denominator[1], denominator[0] * w.im};
    for (int n = 2; n < SD_COUNT(denominator); n++) {
        top = times(top, w);
        top.re += numerator[n];
        bottom = times(bottom, w);
        bottom.re += denominator[n];
    }
    complex_lanes moment =
        widths ? times(top, inverse(bottom)) : (complex_lanes){top.re / bottom.re, {0}};

    const lanes size = u.re * u.re + u.im * u.im;
    for (int n = 0; n < LANES; n++) {
        if (size[n] > 0.8 * 0.8) {
            const double complex exact = exact_second_moment(CMPLX(u.re[n], u.im[n]));
            moment.re[n] = creal(exact);
            if (widths)
                moment.im[n] = cimag(exact);
        }
    }
    return moment;
}

static inline complex_lanes propagator(lanes x, double complex pole, bool widths)
{
    if (!widths)
        return (complex_lanes){1 / (x - creal(pole)), {0}};
    return inverse((complex_lanes){x - creal(pole), (lanes){0} - cimag(pole)});
}

static inline complex_lanes times_line(line x, complex_lanes moment, complex_lanes next_moment)
{
    return (complex_lanes){x.middle * moment.re + x.slope * next_moment.re,
                           x.middle * moment.im + x.slope * next_moment.im};
}

/* The averages over z of each monomial times the conjugate of the propagator in x_t. */
static inline void average(const slice *s, int outer, int t, double complex pole, bool widths,
                           complex_lanes averages[SD_MONOMIALS])
{
    const complex_lanes middle = propagator(s->x[t].middle, conj(pole), widths);
    complex_lanes z0 = middle, z1 = {{0}, {0}}, z2 = scaled((lanes){0} + 1.0 / 3, middle);
    if (t != outer) {
        const complex_lanes u = scaled(-s->x[t].slope, middle);
        z2 = times(middle, second_moment(u, times(u, u), widths));
        z1 = times(u, z2);
        z0 = times(u, z1);
        z0 = (complex_lanes){z0.re + middle.re, z0.im + middle.im};
    }
    const line x = s->x[1], y = s->x[2];
    const complex_lanes x_z = times_line(x, z1, z2), y_z = times_line(y, z1, z2);
    averages[0] = z0;
    averages[1] = times_line(x, z0, z1);
    averages[2] = times_line(y, z0, z1);
    averages[3] = times_line(x, averages[1], x_z);
    averages[4] = times_line(y, averages[1], x_z);
    averages[5] = times_line(y, averages[2], y_z);
}

static inline complex_lanes evaluate(const sd_interference *term,
                                     const complex_lanes averages[SD_MONOMIALS])
{
    complex_lanes value = {{0}, {0}};
    for (int n = 0; n < SD_MONOMIALS; n++) {
        value.re += term->real.c[n] * averages[n].re - term->imaginary.c[n] * averages[n].im;
        value.im += term->real.c[n] * averages[n].im + term->imaginary.c[n] * averages[n].re;
    }
    return value;
}

static inline lanes sum_terms(const sd_integrand *f, int t, const slice *s, bool widths)
{
    complex_lanes outer[SD_MOST_DIAGRAMS];
    unsigned known = 0;
    lanes sum = {0};
    for (const sd_interference *term = f->terms, *end = term + f->count; term < end;) {
        const int inner = term->inner;
        complex_lanes averages[SD_MONOMIALS];
        average(s, t, f->spectator[inner], f->pole[inner], widths, averages);
        for (; term < end && term->inner == inner; term++) {
            if (!(known >> term->outer & 1))
                outer[term->outer] = propagator(s->x[t].middle, f->pole[term->outer], widths);
            known |= 1U << term->outer;
            const complex_lanes value = evaluate(term, averages);
            sum += widths ? times(value, outer[term->outer]).re : value.re * outer[term->outer].re;
        }
    }
    return sum;
}

static inline double sum_panels(const sd_integrand *integrand, const sd_panel *panels, int count,
                                bool widths)
{
    const int t = integrand->spectator[integrand->terms->outer];
    lanes sum = {0};
    for (const sd_panel *panel = panels; panel < panels + count; panel++) {
        for (int first = 0; first < SD_GAUSS_POINTS; first += LANES) {
            lanes x, weight;
            memcpy(&x, panel->x + first, sizeof x);
            memcpy(&weight, panel->weight + first, sizeof weight);
            slice s;
            cut_slice(integrand->plot, t, x, weight, &s);
            sum += s.weight * sum_terms(integrand, t, &s, widths);
        }
    }
    double total = 0.0;
    for (int n = 0; n < LANES; n++)
        total += sum[n];
    return total;
}

/* Two copies of the loop: without widths, the compiler drops every imaginary part. */
__attribute__((flatten)) double SD_INTEGRATE(const sd_integrand *integrand, const sd_panel *panels,
                                             int count)
{
    for (const sd_interference *term = integrand->terms; term < integrand->terms + integrand->count;
         term++)
        if (cimag(integrand->pole[term->outer]) != 0.0 ||
            cimag(integrand->pole[term->inner]) != 0.0)
            return sum_panels(integrand, panels, count, true);
    return sum_panels(integrand, panels, count, false);
}
