#include "loops/passarino_veltman.h"

#include "loops/dilog.h"
#include "loops/quick_log.h"

/* These two do without the C library's care for the ends of the range of doubles. */
static double complex inverse(double complex z)
{
    return conj(z) * (1 / sd_abs2(z));
}

/* The square root of z whose real part has the sign of `side`. */
static double complex root_towards(double side, double complex z)
{
    const double large = sqrt((sqrt(sd_abs2(z)) + fabs(creal(z))) / 2);
    const double small = large > 0 ? cimag(z) / (2 * large) : 0.0;
    const double complex root = creal(z) > 0 ? CMPLX(large, small) : CMPLX(small, large);
    return creal(root) * side < 0 ? -root : root;
}

/* The denominator on a line between two propagators: Q(y) = start (1 - w[0] y) (1 - w[1] y). */
typedef struct {
    double complex start, w[2];
} edge;

static edge edge_of(double p, double m0, double m1, double smearing)
{
    const double complex start = CMPLX(m0, -smearing);
    const double b = p + (m0 - m1);
    const double complex large = (b + root_towards(b, b * b - 4 * p * start)) / 2;
    return (edge){start, {large * inverse(start), p > 0 ? p * inverse(large) : 0.0}};
}

/* The integrals of y^n w/(1 - w y) over [0, 1]. */
enum { MOMENTS = 4, SERIES_TERMS = 10 };
typedef struct {
    double complex of[MOMENTS];
} moments;

static moments moments_of(double complex w)
{
    moments g;
    if (sd_abs2(w) > 1e-3) {
        const double complex root = inverse(w);
        g.of[0] = -sd_quick_log(1 - w);
        for (int n = 1; n < MOMENTS; n++)
            g.of[n] = g.of[n - 1] * root - 1.0 / n;
        return g;
    }
    if (w == 0.0)
        return (moments){0};
    double complex tail = 0;
    for (int n = SERIES_TERMS; n >= MOMENTS; n--)
        tail = w * (tail + 1.0 / (n + 1));
    for (int n = MOMENTS - 1; n >= 0; n--)
        g.of[n] = tail = w * (tail + 1.0 / (n + 1));
    return g;
}

static double b0_of(const edge *e, const moments *g, const moments *h)
{
    return creal(g->of[0] - g->of[1] + h->of[0] - h->of[1]) -
           sd_log_modulus(creal(e->start), cimag(e->start));
}

sd_bubble sd_bubble_of(double p, double m0, double m1, double smearing)
{
    const edge e = edge_of(p, m0, m1, smearing);
    const moments g = moments_of(e.w[0]), h = moments_of(e.w[1]);
    const double b0 = b0_of(&e, &g, &h);
    const double complex split = p > 0 ? inverse(e.start * (e.w[0] - e.w[1])) : 0.0;
    return (sd_bubble){
        .b0 = b0,
        .b1 = (b0 + creal(g.of[1] - g.of[2] + h.of[1] - h.of[2])) / 2,
        .b0_slope = creal(split * (g.of[1] - g.of[2] - h.of[1] + h.of[2])),
        .b1_slope = creal(split * (g.of[2] - g.of[3] - h.of[2] + h.of[3])),
    };
}

static double b0_on(const edge *e)
{
    const moments g = moments_of(e->w[0]), h = moments_of(e->w[1]);
    return b0_of(e, &g, &h);
}

/* The integral of ln|Q/Q(u = 0)| du/u, along an edge on which u goes from `from` by `step`, is the
 * alternating sum of four dilogarithms. These are their arguments, from place `first` on. */
static void list_edge(sd_dilog_arguments *z, int first, const edge *e, double from, double step)
{
    for (int i = 0; i < 2; i++) {
        const double complex slope = step == 0.0 ? 0.0 : e->w[i] * inverse(step + e->w[i] * from);
        for (int end = 0; end < 2; end++) {
            z->re[first + 2 * i + end] = creal(slope) * (from + end * step);
            z->im[first + 2 * i + end] = cimag(slope) * (from + end * step);
        }
    }
}

/* In light-cone coordinates of the plane of p1 and p2, the Feynman denominator is u v plus a
 * constant, and Stokes' theorem turns C0 into an integral around the triangle. */
sd_three_point sd_three_point_of(const sd_three_point_arguments *a)
{
    const edge e01 = edge_of(a->p1, a->m0, a->m1, a->smearing);
    const edge e12 = edge_of(a->p12, a->m1, a->m2, a->smearing);
    const edge e02 = edge_of(a->p2, a->m0, a->m2, a->smearing);
    const double f1 = a->p1 + (a->m0 - a->m1), f2 = a->p2 + (a->m0 - a->m2);
    const double dot = a->p1 + a->p2 - a->p12, kallen = dot * dot - 4 * a->p1 * a->p2;
    const double area = copysign(sqrt(kallen), dot);

    /* p1 has the u component 1, and p2 has u2. */
    const double u2 = 2 * a->p2 / (dot + area), u0 = (u2 * f1 - f2) / area;
    sd_dilog_arguments z;
    list_edge(&z, 0, &e01, u0, 1);
    list_edge(&z, 4, &e12, u0 + 1, u2 - 1);
    list_edge(&z, 8, &e02, u0, u2);
    double dilog[SD_DILOGS], c0 = 0;
    sd_re_dilogs(&z, dilog);
    for (int i = 0; i < SD_DILOGS; i += 2)
        c0 += i < 8 ? dilog[i] - dilog[i + 1] : dilog[i + 1] - dilog[i];
    c0 /= area;

    const double b12 = b0_on(&e12);
    const double r1 = b0_on(&e02) - b12 - f1 * c0, r2 = b0_on(&e01) - b12 - f2 * c0;
    return (sd_three_point){.c0 = c0,
                            .c1 = (dot * r2 - 2 * a->p2 * r1) / kallen,
                            .c2 = (dot * r1 - 2 * a->p1 * r2) / kallen,
                            .k_squared = b12 + a->m0 * c0};
}
