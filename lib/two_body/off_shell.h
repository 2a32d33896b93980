/* Two-body widths of a scalar of mass m, folded with the line shape of an unstable daughter. They
 * hold on both sides of the threshold. Couplings and factors are as in two_body.h. */
#ifndef SD_TWO_BODY_OFF_SHELL_H
#define SD_TWO_BODY_OFF_SHELL_H

#include "base/numeric.h"

typedef struct {
    double mass;
    double rate;  /* the width of its decay on shell */
    double width; /* in the propagator; 0 only below the threshold */
} sd_unstable;

/* The vector decays to massless fermions. */
double sd_off_shell_s_sv(double m, double m_scalar, sd_unstable vector, double complex g);

/* Either of two vectors of one mass is off shell, or both are. */
double sd_off_shell_s_vv_either(double m, sd_unstable vector, double complex g);
double sd_off_shell_s_vv_both(double m, sd_unstable vector, double complex g);

/* A fermion whose left-handed part decays to a lighter fermion and a vector, as the top does. */
typedef struct {
    sd_unstable line;
    double m_fermion, m_vector;
} sd_weak_fermion;

/* The first of the two fermions is the unstable one. */
double sd_off_shell_s_ff(double m, sd_weak_fermion first, double m2, sd_chiral c);

#endif
