/* Tree-level two-body widths in GeV, one for each spin structure, averaged over the parent's
 * spins and summed over the daughters'; 0 if closed. The parent has mass m, and the couplings are
 * those of couplings/vertices.h. Colour and identical-particle factors are the caller's. */
#ifndef SD_TWO_BODY_TWO_BODY_H
#define SD_TWO_BODY_TWO_BODY_H

#include "base/numeric.h"

double sd_width_s_ff(double m, double m1, double m2, sd_chiral c);
double sd_width_s_ss(double m, double m1, double m2, double complex g);
double sd_width_f_fs(double m, double m_fermion, double m_scalar, sd_chiral c);

/* The vectors are massive. */
double sd_width_s_sv(double m, double m_scalar, double m_vector, double complex g);
double sd_width_v_ff(double m, double m1, double m2, sd_chiral c);
double sd_width_s_vv(double m, double m1, double m2, double complex g);
double sd_width_f_fv(double m, double m_fermion, double m_vector, sd_chiral c);

#endif
