#include "qcd/gluino_loops.h"

#include "loops/passarino_veltman.h"

#include <stdbool.h>

static sd_bubble bubble_at(const sd_self_energy *loop, double m)
{
    /* Massless lines still need a side of the cut. */
    return sd_bubble_of(m * m, sd_sq(loop->m_fermion), sd_sq(loop->m_partner),
                        loop->smearing * (m * m + 1e-12));
}

/* B0 and b1, and those times p^2, each as (f(m_i^2) - f(m_j^2))/(m_i^2 - m_j^2). */
typedef struct {
    double b0, b1, p_b0, p_b1;
} slopes;

static slopes slopes_of(const sd_self_energy *loop)
{
    const double p_i = sd_sq(loop->m_i), p_j = sd_sq(loop->m_j), step = p_i - p_j;
    const sd_bubble i = bubble_at(loop, loop->m_i);
    if (fabs(step) <= 1e-6 * p_i)
        return (slopes){i.b0_slope, i.b1_slope, i.b0 + p_i * i.b0_slope, i.b1 + p_i * i.b1_slope};
    const sd_bubble j = bubble_at(loop, loop->m_j);
    return (slopes){(i.b0 - j.b0) / step, (i.b1 - j.b1) / step, (p_i * i.b0 - p_j * j.b0) / step,
                    (p_i * i.b1 - p_j * j.b1) / step};
}

/* The self-energy is [keep (p^2 - m_gluino^2 - m_quark^2) - 2 flip m_gluino m_quark] B0. */
double complex sd_squark_kinetic_term(const sd_self_energy *loop)
{
    const sd_chiral i = loop->c_i, j = loop->c_j;
    const double complex keep = i.left * conj(j.left) + i.right * conj(j.right);
    const double complex flip = i.left * conj(j.right) + i.right * conj(j.left);
    if (keep == 0.0 && flip == 0.0)
        return 0.0;
    const slopes s = slopes_of(loop);
    return keep * (s.p_b0 - (sd_sq(loop->m_fermion) + sd_sq(loop->m_partner)) * s.b0) -
           2 * flip * loop->m_fermion * loop->m_partner * s.b0;
}

/* The self-energy is bar(c_i) (pslash b1 + m_fermion B0) c_j. */
sd_chiral sd_fermion_kinetic_term(const sd_self_energy *loop)
{
    const sd_chiral i = {conj(loop->c_i.left), conj(loop->c_i.right)}, j = loop->c_j;
    const slopes s = slopes_of(loop);
    const double both = loop->m_i * loop->m_j * s.b1, flip = loop->m_fermion * s.b0;
    const double complex ll = i.left * j.left, lr = i.left * j.right;
    const double complex rl = i.right * j.left, rr = i.right * j.right;
    return (sd_chiral){ll * s.p_b1 + rr * both + flip * (loop->m_i * rl + loop->m_j * lr),
                       rr * s.p_b1 + ll * both + flip * (loop->m_i * lr + loop->m_j * rl)};
}

static double outer_squared(const sd_gluino_triangle *t)
{
    return sd_sq(sd_max(t->m_quark, sd_max(t->m_x, t->m_squark)));
}

static sd_three_point faded_integrals(sd_three_point_arguments a)
{
    const double outer = sd_max(a.p1, sd_max(a.p2, a.p12));
    sd_three_point c = sd_three_point_of(&a);
    /* C1 and C2 decouple for a heavy loop, but their rounding errors grow: fade them out. */
    const double fade = 1 / (1 + sd_sq(sd_max(a.m0, a.m1) / (1e5 * outer)));
    c.c1 *= fade;
    c.c2 *= fade;
    return c;
}

static sd_three_point integrals_of(const sd_gluino_triangle *t)
{
    return faded_integrals((sd_three_point_arguments){.p1 = sd_sq(t->m_quark),
                                                      .p2 = sd_sq(t->m_x),
                                                      .p12 = sd_sq(t->m_squark),
                                                      .m0 = sd_sq(t->m_inner_squark),
                                                      .m1 = sd_sq(t->m_gluino),
                                                      .m2 = sd_sq(t->m_inner_quark),
                                                      .smearing = t->smearing * outer_squared(t)});
}

/* The numerator is bar(at_x) (kslash + pslash_X + m_inner) at_squark (kslash + pslash_quark +
 * m_gluino) at_quark, between spinors on shell. These are its terms, by whether the chirality of
 * at_quark, at_squark and bar(at_x), in this order, is that of the result (s) or the other (o). */
typedef struct {
    double sss, oss, sos, oos, sso, oso, soo;
} terms;

static inline terms terms_of(const sd_gluino_triangle *t, sd_three_point c)
{
    const double q = t->m_quark, x = t->m_x, gluino = t->m_gluino, inner = t->m_inner_quark;
    return (terms){.sss = inner * gluino * c.c0,
                   .oss = inner * q * (c.c0 + c.c1),
                   .sos = c.k_squared + q * q * c.c1 + x * x * c.c2,
                   .oos = gluino * q * c.c1,
                   .sso = x * gluino * (c.c0 + c.c2),
                   .oso = x * q * (c.c0 + c.c1 + c.c2),
                   .soo = x * inner * c.c2};
}

static inline sd_chiral mirrored(sd_chiral c)
{
    return (sd_chiral){c.right, c.left};
}

static inline double complex left_part(const terms *n, sd_chiral a, sd_chiral b, sd_chiral d)
{
    return conj(d.right) * (b.left * (n->sss * a.left + n->oss * a.right) +
                            b.right * (n->sos * a.left + n->oos * a.right)) +
           conj(d.left) *
               (b.left * (n->sso * a.left + n->oso * a.right) + b.right * (n->soo * a.left));
}

sd_chiral sd_gluino_vertex(const sd_gluino_triangle *t)
{
    const terms n = terms_of(t, integrals_of(t));
    return (sd_chiral){
        -left_part(&n, t->at_quark, t->at_squark, t->at_x),
        -left_part(&n, mirrored(t->at_quark), mirrored(t->at_squark), mirrored(t->at_x))};
}

static inline double left_size(const terms *n, sd_moduli a, sd_moduli b, sd_moduli d)
{
    return d.right * (b.left * (n->sss * a.left + n->oss * a.right) +
                      b.right * (n->sos * a.left + n->oos * a.right)) +
           d.left * (b.left * (n->sso * a.left + n->oso * a.right) + b.right * n->soo * a.left);
}

sd_moduli sd_gluino_vertex_size(const sd_gluino_triangle *t)
{
    const double unit = 1 / outer_squared(t);
    const terms n = terms_of(t, (sd_three_point){unit, unit, unit, 1});
    const sd_moduli a = sd_moduli_of(t->at_quark), b = sd_moduli_of(t->at_squark);
    const sd_moduli d = sd_moduli_of(t->at_x);
    return (sd_moduli){left_size(&n, a, b, d),
                       left_size(&n, (sd_moduli){a.right, a.left}, (sd_moduli){b.right, b.left},
                                 (sd_moduli){d.right, d.left})};
}

/* The integrals of 1 and of the products of the gluino's momentum k and the quarks' momenta. */
typedef struct {
    double one, k_first, k_second, first_second;
} products;

static products products_of(const sd_quark_triangle *t)
{
    /* The lighter squark is the first leg of the integrals. */
    const bool swap = t->m_from > t->m_to;
    const double p1 = sd_sq(swap ? t->m_to : t->m_from), p2 = sd_sq(swap ? t->m_from : t->m_to);
    const double dot = (p1 + p2 - sd_sq(t->m_scalar)) / 2;
    const sd_three_point c = faded_integrals(
        (sd_three_point_arguments){.p1 = p1,
                                   .p2 = p2,
                                   .p12 = sd_sq(t->m_scalar),
                                   .m0 = sd_sq(t->m_gluino),
                                   .m1 = sd_sq(swap ? t->m_second_quark : t->m_first_quark),
                                   .m2 = sd_sq(swap ? t->m_first_quark : t->m_second_quark),
                                   .smearing = t->smearing * p2});
    const double k1 = c.k_squared + p1 * c.c1 + dot * c.c2;
    const double k2 = c.k_squared + dot * c.c1 + p2 * c.c2;
    return (products){c.c0, swap ? k2 : k1, swap ? k1 : k2, k1 + k2 - c.k_squared + dot * c.c0};
}

/* The trace of at_to (second + m_second) at_scalar (first + m_first) bar(at_from) (k + m_gluino).
 * Each term has one mass or three. */
double complex sd_quark_triangle_term(const sd_quark_triangle *t)
{
    const products p = products_of(t);
    const sd_chiral a = t->at_to, y = t->at_scalar;
    const sd_chiral b = sd_chiral_bar(t->at_from);
    const double gluino = t->m_gluino, first = t->m_first_quark, second = t->m_second_quark;
    return 2 * (gluino * first * second * p.one *
                    (a.left * y.left * b.left + a.right * y.right * b.right) +
                gluino * (p.first_second + t->log_scale_of_a) *
                    (a.left * y.right * b.left + a.right * y.left * b.right) +
                first * p.k_second * (a.left * y.right * b.right + a.right * y.left * b.left) +
                second * p.k_first * (a.left * y.left * b.right + a.right * y.right * b.left));
}
