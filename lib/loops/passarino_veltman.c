#include "loops/passarino_veltman.h"

#include "loops/dilog.h"

/* These two do without the C library's care for the ends of the range of doubles. */
SD_ALWAYS_INLINE double complex inverse(double complex z)
{
    return conj(z) * (1 / sd_abs2(z));
}

/* The square root of z whose real part has the sign of `side`. */
SD_ALWAYS_INLINE double complex root_towards(double side, double complex z)
{
    const double large = sqrt((sqrt(sd_abs2(z)) + fabs(creal(z))) / 2);
    const double small = cimag(z) / (2 * large + 1e-300);
    const double re = creal(z) > 0 ? large : small, im = creal(z) > 0 ? small : large;
    const double sign = re * side < 0 ? -1.0 : 1.0;
    return CMPLX(sign * re, sign * im);
}

/* The denominator on a line between two propagators: Q(y) = start (1 - w[0] y) (1 - w[1] y). */
typedef struct {
    double complex start, w[2];
} edge;

SD_ALWAYS_INLINE edge edge_of(double p, double m0, double m1, double smearing)
{
    const double complex start = CMPLX(m0, -smearing);
    const double b = p + (m0 - m1);
    const double complex large = 0.5 * (b + root_towards(b, b * b - 4 * p * start));
    const double complex small = conj(large) * (p / (sd_abs2(large) + 1e-300));
    return (edge){start, {large * inverse(start), small}};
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

sd_bubble sd_bubble_of(double p, double m0, double m1, double smearing)
{
    const edge e = edge_of(p, m0, m1, smearing);
    const moments g = moments_of(e.w[0]), h = moments_of(e.w[1]);
    const double b0 = creal(g.of[0] - g.of[1] + h.of[0] - h.of[1]) - sd_log_modulus(m0, smearing);
    const double complex split = p > 0 ? inverse(e.start * (e.w[0] - e.w[1])) : 0.0;
    return (sd_bubble){
        .b0 = b0,
        .b1 = (b0 + creal(g.of[1] - g.of[2] + h.of[1] - h.of[2])) / 2,
        .b0_slope = creal(split * (g.of[1] - g.of[2] - h.of[1] + h.of[2])),
        .b1_slope = creal(split * (g.of[2] - g.of[3] - h.of[2] + h.of[3])),
    };
}

/* Re of the integral of -ln(1 - w y) over [0, 1], given ln(1 - w). */
SD_ALWAYS_INLINE double mean_logarithm(double complex w, double complex log_rest)
{
    const double complex series = w * (1.0 / 2 + w * (1.0 / 6 + w * (1.0 / 12 + w * (1.0 / 20))));
    const double size = sd_abs2(w);
    const double closed = 1 - creal(log_rest) + creal(conj(w) * log_rest) / (size + 1e-300);
    return size > 1e-5 ? closed : creal(series);
}

/* The three edges of a triangle, filled up to a vector of four. On each, u goes from `from` by
 * `step`. The two roots of edge e have the places e and EDGES + e. */
enum { E01, E12, E02, EDGES = 4, ROOTS = 2 * EDGES, ENDS = 12 };
typedef struct {
    double p[EDGES], start[EDGES], end[EDGES], from[EDGES], step[EDGES], smearing;
    double b0[EDGES], around[EDGES];
} triangle;

/* B0 on each edge, and the integral of ln|Q/Q(u = 0)| du/u, which is four dilogarithms. */
SD_ALWAYS_INLINE void integrate_edges(triangle *t)
{
    double re[2 * ROOTS], im[2 * ROOTS], dilog[ENDS];
#pragma omp simd
    for (int e = 0; e < EDGES; e++) {
        const edge q = edge_of(t->p[e], t->start[e], t->end[e], t->smearing);
        t->b0[e] = -sd_log_modulus(t->start[e], t->smearing);
#pragma GCC unroll 2
        for (int i = 0; i < 2; i++) {
            const double complex w = i ? q.w[1] : q.w[0], below = t->step[e] + w * t->from[e];
            const double complex slope = w * conj(below) * (1 / (sd_abs2(below) + 1e-300));
            t->b0[e] += mean_logarithm(w, sd_quick_log(1 - w));
            re[ROOTS * i + e] = creal(slope) * t->from[e];
            im[ROOTS * i + e] = cimag(slope) * t->from[e];
            re[ROOTS * i + EDGES + e] = creal(slope) * (t->from[e] + t->step[e]);
            im[ROOTS * i + EDGES + e] = cimag(slope) * (t->from[e] + t->step[e]);
        }
    }
    /* The last four arguments take the places of the filling. */
    for (int e = E01; e <= E02; e++) {
        re[EDGES * e + 3] = re[ENDS + e];
        im[EDGES * e + 3] = im[ENDS + e];
    }
#pragma omp simd
    for (int i = 0; i < ENDS; i++)
        dilog[i] = sd_dilog_of(re[i], 1 - re[i], im[i]).re;
    for (int e = E01; e <= E02; e++)
        t->around[e] = dilog[e] - dilog[EDGES + e] + dilog[ROOTS + e] - dilog[EDGES * e + 3];
}

SD_VECTORISED(static void integrate, (triangle * t), integrate_edges, (t))

/* In light-cone coordinates of the plane of p1 and p2, the Feynman denominator is u v plus a
 * constant, and Stokes' theorem turns C0 into an integral around the triangle. */
sd_three_point sd_three_point_of(const sd_three_point_arguments *a)
{
    const double f1 = a->p1 + (a->m0 - a->m1), f2 = a->p2 + (a->m0 - a->m2);
    const double dot = a->p1 + a->p2 - a->p12, kallen = dot * dot - 4 * a->p1 * a->p2;
    const double area = copysign(sqrt(kallen), dot);
    /* p1 has the u component 1, and p2 has u2. */
    const double u2 = 2 * a->p2 / (dot + area), u0 = (u2 * f1 - f2) / area;
    triangle t = {.p = {a->p1, a->p12, a->p2},
                  .start = {a->m0, a->m1, a->m0},
                  .end = {a->m1, a->m2, a->m2},
                  .from = {u0, u0 + 1, u0},
                  .step = {1, u2 - 1, u2},
                  .smearing = a->smearing};
    integrate(&t);
    const double c0 = (t.around[E01] + t.around[E12] - t.around[E02]) / area;
    const double r1 = t.b0[E02] - t.b0[E12] - f1 * c0, r2 = t.b0[E01] - t.b0[E12] - f2 * c0;
    return (sd_three_point){.c0 = c0,
                            .c1 = (dot * r2 - 2 * a->p2 * r1) / kallen,
                            .c2 = (dot * r1 - 2 * a->p1 * r2) / kallen,
                            .k_squared = t.b0[E12] + a->m0 * c0};
}
