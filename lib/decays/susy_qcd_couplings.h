/* The couplings of squarks to quarks and to Higgs bosons, with the loops of the gluino. */
#ifndef SD_DECAYS_SUSY_QCD_COUPLINGS_H
#define SD_DECAYS_SUSY_QCD_COUPLINGS_H

#include "decays/susy_qcd_legs.h"
#include "qcd/yukawa_gluon.h"

/* The ino is the gluino, a neutralino or a chargino. */
typedef struct {
    sd_particle quark, ino, squark;
} sd_squark_vertex;

/* The Higgs boson comes in, and turns one squark into the other. */
typedef struct {
    sd_state higgs;
    sd_particle from, to;
} sd_trilinear_vertex;

/* What one parent makes of the shared couplings. */
typedef struct {
    sd_squark_couplings *all; /* NULL if the arena is exhausted */
    double unit;              /* 1/scale */
    double strength;          /* g_s^2/(4 pi)^2, over the file's g_s^2 */
    double log_scale;         /* ln(scale^2), over the file's */
    double g_s_ratio;
} sd_squark_loops;

sd_squark_loops sd_squark_loops_of(const sd_parent *parent);

/* `tree`, the parent's coupling for quark -> ino squark, with every loop that has no gluon. The
 * triangles have the outer masses of `legs`. */
sd_chiral sd_dressed_coupling(const sd_squark_loops *loops, sd_squark_vertex v, sd_chiral tree,
                              const sd_yukawa_legs *legs);

/* The same for three scalars, whose legs are in the order from, to, Higgs boson. */
double complex sd_dressed_trilinear(const sd_squark_loops *loops, sd_trilinear_vertex v,
                                    double complex tree, const sd_yukawa_legs *legs);

#endif
