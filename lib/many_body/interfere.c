/* Squares the sum of diagrams pair by pair, and gives each pair to the integrator with the more
 * singular of its propagators in the outer variable. */
#include "many_body/amplitude.h"
#include "many_body/integrate.h"

#include <string.h>

/* The diagrams that trimming has left, by spectator. */
typedef struct {
    const sd_amplitude *amplitude;
    int count[SD_LEGS], diagram[SD_LEGS][SD_MOST_DIAGRAMS];
    double distance[SD_MOST_DIAGRAMS]; /* of each pole, over its range */
    bool has_imaginary;
} sorting;

/* The imaginary part of a product of couplings only counts beside that of a propagator. It is 0 if
 * the coefficients are all real or all imaginary, and it is odd under CP. */
static void sort(const sd_amplitude *a, sorting *s)
{
    double real = 0.0, imaginary = 0.0, widths = 0.0;
    s->amplitude = a;
    memset(s->count, 0, sizeof s->count);
    for (int i = 0; i < a->decay->count; i++) {
        const sd_numerator *n = &a->numerator[i];
        const int t = a->decay->diagrams[i].spectator;
        const double range = a->legs.plot.range[t];
        s->diagram[t][s->count[t]] = i;
        s->count[t] += n->used != 0;
        s->distance[i] = sd_pole_distance(a->pole[i], range) / range;
        widths -= cimag(a->pole[i]);
        for (unsigned rest = n->used; rest; rest &= rest - 1) {
            real += fabs(creal(n->coefficient[sd_lowest_bit(rest)]));
            imaginary += fabs(cimag(n->coefficient[sd_lowest_bit(rest)]));
        }
    }
    s->has_imaginary = real > 0 && imaginary > 0 && widths > 0 && !a->decay->is_own_conjugate;
}

/* Two coefficients of a polynomial, which any processor takes at once. */
typedef double two __attribute__((vector_size(2 * sizeof(double))));

/* From x_1 and x_2 to the variables of sd_interference. */
static inline void store_in_variables_of(int t, double total, const two *p, sd_polynomial *out)
{
    const double one = p[0][0], x = p[0][1], y = p[1][0], xx = p[1][1], xy = p[2][0], yy = p[2][1];
    const double slope = -y - 2 * total * yy;
    if (t == 1)
        sd_store((sd_polynomial){{one, x, y, xx, xy, yy}}, out);
    else if (t == 2)
        sd_store((sd_polynomial){{one, y, x, yy, xy, xx}}, out);
    else
        sd_store((sd_polynomial){{one + total * (y + total * yy), slope, slope + x + total * xy, yy,
                                  2 * yy - xy, xx - xy + yy}},
                 out);
}

static inline void add_multiple(double weight, const sd_polynomial *p, two *sum)
{
    for (int n = 0; n < SD_MONOMIALS / 2; n++)
        sum[n] += weight * (two){p->c[2 * n], p->c[2 * n + 1]};
}

/* The real part of `factor` times diagram i times the conjugate of j. False if they do not
 * interfere. */
static inline bool multiply(const sd_amplitude *a, int i, int j, double complex factor,
                            sd_polynomial *product)
{
    const sd_numerator *left = &a->numerator[i], *right = &a->numerator[j];
    two sum[SD_MONOMIALS / 2] = {{0}};
    unsigned any = 0;
    for (unsigned rest = left->used; rest; rest &= rest - 1) {
        const int k = sd_lowest_bit(rest);
        double complex first = factor * left->coefficient[k];
        const sd_polynomial *const *row = a->sums.of[k];
        unsigned partners = right->used & a->sums.partners[k];
        any |= partners;
        if (i == j) { /* The products with l > k equal those with l < k. */
            if (partners >> k & 1)
                add_multiple(creal(first * conj(left->coefficient[k])), row[k], sum);
            partners &= (1U << k) - 1;
            first *= 2;
        }
        for (; partners; partners &= partners - 1) {
            const int l = sd_lowest_bit(partners);
            add_multiple(creal(first * conj(right->coefficient[l])), row[l], sum);
        }
    }
    if (any)
        store_in_variables_of(a->decay->diagrams[i].spectator, a->legs.plot.total, sum, product);
    return any;
}

static inline bool interfere(const sorting *s, int i, int j, double times, sd_interference *term)
{
    const sd_amplitude *a = s->amplitude;
    const double *u = a->decay->diagrams[i].colour, *v = a->decay->diagrams[j].colour;
    const double factor = times * (u[0] * v[0] + u[1] * v[1]);
    if (!multiply(a, i, j, factor, &term->real))
        return false;
    if (s->has_imaginary && i == j)
        term->imaginary = (sd_polynomial){0};
    else if (s->has_imaginary)
        multiply(a, i, j, CMPLX(0, -factor), &term->imaginary);
    return true;
}

static sd_interference *add_direct_terms(const sorting *s, double times, sd_integrand *f)
{
    const int *diagram = s->diagram[f->t];
    sd_interference *term = f->terms;
    for (int n = 0; n < f->pole_count; n++) {
        f->poles[n] = s->amplitude->pole[diagram[n]];
        for (int m = 0; m <= n; m++) {
            term->outer = n;
            term->inner = m;
            term += interfere(s, diagram[n], diagram[m], m == n ? times : 2 * times, term);
        }
    }
    f->direct_count = (int)(term - f->terms);
    return term;
}

/* Of two poles that are equally near, the one in the lower variable is the outer one. */
static sd_interference *add_crossings(const sorting *s, int u, sd_integrand *f,
                                      sd_interference *term)
{
    const bool mirrored = s->amplitude->decay->is_own_conjugate;
    for (int m = 0; m < s->count[u]; m++) {
        const int j = s->diagram[u][m];
        const sd_interference *first = term;
        for (int n = 0; n < f->pole_count; n++) {
            const int i = s->diagram[f->t][n];
            const bool tied = s->distance[i] == s->distance[j];
            if (s->distance[i] > s->distance[j] || (tied && u < f->t))
                continue;
            term->outer = n;
            term += interfere(s, i, j, mirrored && !(tied && f->t == 2) ? 4 : 2, term);
        }
        f->crossings[f->crossing_count] =
            (sd_crossing){u, (int)(term - first), s->amplitude->pole[j], s->distance[j]};
        f->crossing_count += term > first;
    }
    return term;
}

/* In a decay that is its own conjugate, a term stands for its mirror image too. */
static double integrate_over(const sorting *s, int t)
{
    const bool mirrored = s->amplitude->decay->is_own_conjugate;
    if (s->count[t] == 0 || (mirrored && t == 3))
        return 0.0;
    sd_integrand f;
    f.plot = &s->amplitude->legs.plot;
    f.t = t;
    f.pole_count = s->count[t];
    f.crossing_count = 0;
    f.has_imaginary = s->has_imaginary;
    sd_interference *term = add_direct_terms(s, mirrored && t == 2 ? 2 : 1, &f);
    for (int u = 1; u < SD_LEGS; u++)
        if (u != t && !(mirrored && t == 1 && u == 3))
            term = add_crossings(s, u, &f, term);
    return term > f.terms ? sd_integrate(&f) : 0.0;
}

double SD_IN_THIS_COPY(sd_integrate_plot)(const sd_amplitude *a)
{
    sorting s;
    sort(a, &s);
    double sum = 0.0;
    for (int t = 1; t < SD_LEGS; t++)
        sum += integrate_over(&s, t);
    return sum;
}
