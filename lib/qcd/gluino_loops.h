/* The loops of quarks, squarks and gluino on a vertex of a quark, a squark and a fermion X.
 *
 * Every coupling is that of a quark that turns into a fermion and a squark,
 *   L = Xbar (left P_L + right P_R) quark adjoint(squark) + h.c.
 * Results are real parts in the DR-bar scheme, without the colour factor and 1/(16 pi^2). Masses
 * are in units of the renormalisation scale. The propagators have m^2 - i smearing p^2, with the
 * largest external p^2. */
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

/* The size of each part of that, but for logarithms; quick, and real. */
sd_chiral sd_gluino_vertex_size(const sd_gluino_triangle *t);

#endif
