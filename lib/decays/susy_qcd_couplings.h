/* The couplings of quarks to squarks, with the loops of the gluino, for one parent. */
#ifndef SD_DECAYS_SUSY_QCD_COUPLINGS_H
#define SD_DECAYS_SUSY_QCD_COUPLINGS_H

#include "decays/parent.h"
#include "qcd/yukawa_gluon.h"

/* The ino is the gluino, a neutralino or a chargino. */
typedef struct {
    sd_particle quark, ino, squark;
} sd_squark_vertex;

/* Couplings and self-energies, each kept from its first use. */
typedef struct sd_squark_couplings sd_squark_couplings;

/* In the parent's arena; NULL if that is exhausted. */
sd_squark_couplings *sd_squark_couplings_new(const sd_parent *parent, double smearing);

/* `tree`, the parent's coupling for quark -> ino squark, with every loop that has no gluon. The
 * triangles have the outer masses of `legs`. */
sd_chiral sd_dressed_coupling(sd_squark_couplings *all, sd_squark_vertex v, sd_chiral tree,
                              const sd_yukawa_legs *legs);

#endif
