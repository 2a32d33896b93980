/* The loops of quarks, squarks and gluino on a vertex of a quark, a squark and a fermion X, and on
 * one of two squarks and a colourless scalar.
 *
 * Every coupling is that of a quark that turns into a fermion and a squark,
 *   L = Xbar (left P_L + right P_R) quark adjoint(squark) + h.c.
 * Results are real parts in the DR-bar scheme, without the colour factor and 1/(16 pi^2). Masses
 * are in units of the renormalisation scale. The propagators have m^2 - i smearing p^2, with the
 * largest external p^2 other than a colourless scalar's, which may be far above the loop. */
#ifndef SD_QCD_GLUINO_LOOPS_H
#define SD_QCD_GLUINO_LOOPS_H

#include "base/numeric.h"

/* Two states i and j of a leg, which may be the same, mix through a loop of a fermion and a
 * partner; they couple to that pair with c_i and c_j. */
typedef struct {
    double m_i, m_j, m_fermion, m_partner;
    sd_chiral c_i, c_j;
    double smearing;
} sd_self_energy;

/* The Hermitian matrix H by which the loop adds to the kinetic term on shell: the fields are
 * renormalised by 1 - H/2. Any rotation beyond that belongs to the mixing matrices. The partner of
 * a squark's gluino is a quark, and that of the fermion in a fermion's loop is a squark. */
double complex sd_squark_kinetic_term(const sd_self_energy *loop);

/* For the left- and the right-handed field. Of two different states, one is nearly massless. */
sd_chiral sd_fermion_kinetic_term(const sd_self_energy *loop);

/* The quark turns into the gluino and an inner squark, which gives X and an inner quark; that
 * joins the gluino to make the squark. */
typedef struct {
    double m_quark, m_squark, m_x;
    double m_gluino, m_inner_quark, m_inner_squark;
    sd_chiral at_quark, at_squark, at_x;
    double smearing;
} sd_gluino_triangle;

/* Its addition to the coupling. */
sd_chiral sd_gluino_vertex(const sd_gluino_triangle *t);

typedef struct {
    double left, right;
} sd_moduli;

static inline sd_moduli sd_moduli_of(sd_chiral c)
{
    return (sd_moduli){sqrt(sd_abs2(c.left)), sqrt(sd_abs2(c.right))};
}

/* The size of each part of that addition, but for logarithms; quick. */
sd_moduli sd_gluino_vertex_size(const sd_gluino_triangle *t);

/* A squark turns into the gluino and a first quark, which the scalar turns into a second; that
 * joins the gluino to make the other squark. `at_scalar` stands between the quarks' spinors. */
typedef struct {
    double m_from, m_to, m_scalar;
    double m_gluino, m_first_quark, m_second_quark;
    sd_chiral at_from, at_to, at_scalar;
    double log_scale_of_a; /* ln(scale^2) for the divergence that the A term absorbs */
    double smearing;
} sd_quark_triangle;

/* Its addition to the coupling of the three scalars. */
double complex sd_quark_triangle_term(const sd_quark_triangle *t);

#endif
