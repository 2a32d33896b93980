/* SUSY-QCD at next-to-leading order for the two-body decays through a vertex of a quark, a squark
 * and the gluino, a neutralino or a chargino, or of two squarks and a Higgs boson.
 * docs/susy-qcd.md has the method. */
#ifndef SD_DECAYS_SUSY_QCD_H
#define SD_DECAYS_SUSY_QCD_H

#include "decays/parent.h"

/* The loops that the modes of one parent share. */
typedef struct sd_susy_qcd sd_susy_qcd;

/* In the parent's arena. NULL, which the functions below accept, if there is nothing to correct. */
sd_susy_qcd *sd_susy_qcd_new(const sd_parent *parent);

/* The factor on the tree-level width through a vertex of the parent, for DR-bar couplings at the
 * scale of parent->parameters; 1 for vertices of other kinds. A squark's W or Z follows its
 * Goldstone boson, as decays/goldstone.h says. The factor is finite and continuous at the
 * threshold, and keeps its value below. */
double sd_susy_qcd_factor(sd_susy_qcd *loops, const sd_vertex *vertex);

/* An estimate of the higher orders in alpha_s, as a fraction of the corrected width; 0 for
 * vertices of other kinds. */
double sd_susy_qcd_uncertainty(sd_susy_qcd *loops, const sd_vertex *vertex);

#endif
