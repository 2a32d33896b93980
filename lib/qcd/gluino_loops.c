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
    return sd_sq(t->m_x > t->m_squark ? t->m_x : t->m_squark);
}

static sd_three_point integrals_of(const sd_gluino_triangle *t)
{
    sd_three_point_arguments a = {.p1 = sd_sq(t->m_quark),
                                  .p2 = sd_sq(t->m_x),
                                  .p12 = sd_sq(t->m_squark),
                                  .m0 = sd_sq(t->m_inner_squark),
                                  .m1 = sd_sq(t->m_gluino),
                                  .m2 = sd_sq(t->m_inner_quark)};
    const double outer = outer_squared(t);
    a.smearing = t->smearing * outer;
    sd_three_point c = sd_three_point_of(&a);
    /* C1 and C2 decouple for a heavy loop, but their rounding errors grow: fade them out. */
    const double fade = 1 / (1 + sd_sq(fmax(a.m0, a.m1) / (1e5 * outer)));
    c.c1 *= fade;
    c.c2 *= fade;
    return c;
}

static sd_chiral mirrored(sd_chiral c)
{
    return (sd_chiral){c.right, c.left};
}

/* The numerator is bar(at_x) (kslash + pslash_X + m_inner) at_squark (kslash + pslash_quark +
 * m_gluino) at_quark, between spinors on shell. This is its part of one chirality; a momentum that
 * passes a coupling exchanges left and right in it. */
static double complex numerator(const sd_gluino_triangle *t, const sd_three_point *c, bool right)
{
    const sd_chiral a = right ? mirrored(t->at_quark) : t->at_quark;
    const sd_chiral b = right ? mirrored(t->at_squark) : t->at_squark;
    const sd_chiral d = right ? mirrored(t->at_x) : t->at_x;
    const double q = t->m_quark, x = t->m_x, gluino = t->m_gluino, inner = t->m_inner_quark;
    const double complex without_x_mass =
        inner * b.left * (gluino * c->c0 * a.left + q * (c->c0 + c->c1) * a.right) +
        b.right * ((c->k_squared + q * q * c->c1 + x * x * c->c2) * a.left +
                   gluino * q * c->c1 * a.right);
    const double complex with_x_mass =
        b.left * (gluino * (c->c0 + c->c2) * a.left + q * (c->c0 + c->c1 + c->c2) * a.right) +
        inner * c->c2 * b.right * a.left;
    return conj(d.right) * without_x_mass + conj(d.left) * x * with_x_mass;
}

sd_chiral sd_gluino_vertex(const sd_gluino_triangle *t)
{
    const sd_three_point c = integrals_of(t);
    return (sd_chiral){-numerator(t, &c, false), -numerator(t, &c, true)};
}

static sd_chiral moduli(sd_chiral c)
{
    return (sd_chiral){sqrt(sd_abs2(c.left)), sqrt(sd_abs2(c.right))};
}

sd_chiral sd_gluino_vertex_size(const sd_gluino_triangle *t)
{
    sd_gluino_triangle size = *t;
    size.at_quark = moduli(t->at_quark);
    size.at_squark = moduli(t->at_squark);
    size.at_x = moduli(t->at_x);
    const double unit = 1 / outer_squared(t);
    const sd_three_point c = {unit, unit, unit, 1};
    return (sd_chiral){numerator(&size, &c, false), numerator(&size, &c, true)};
}
