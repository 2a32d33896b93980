/* What the SUSY-QCD loops of all parents share: the couplings of the squarks at the scale of the
 * file, and the self-energies of the legs. Each is kept from its first use. */
#ifndef SD_DECAYS_SUSY_QCD_LEGS_H
#define SD_DECAYS_SUSY_QCD_LEGS_H

#include "decays/parent.h"
#include "qcd/gluino_loops.h"

/* Here quarks, squarks and inos are numbered from SD_DOWN, SD_SDOWN and SD_GLUINO. */
enum { SD_SQUARKS = 2 * SD_SFERMIONS, SD_INOS = SD_GRAVITINO - SD_GLUINO };

#define SD_C_F (4.0 / 3)

/* Mass times width of the particles in the loops, over the outer squared mass. */
#define SD_LOOP_SMEARING 1e-3

/* The squarks that the gluino joins to a quark, or the quarks that it joins to a squark. */
typedef struct {
    int count, at[SD_SFERMIONS];
} sd_partners;

/* A kinetic term H[i][j] of a squark, or H[j][i] of a quark, that mixes in the state j. */
typedef struct {
    int j;
    sd_chiral h;
} sd_admixture;

/* A leg's kinetic terms, without 1/(4 pi)^2. A squark's are left-handed. */
typedef struct {
    bool known;
    sd_partners partners;
    sd_moduli own, slope; /* the diagonal term, and its change with ln(scale^2) */
    int mixed;
    sd_admixture others[SD_SFERMIONS - 1];
} sd_leg;

/* The couplings by which a Higgs boson, as it comes in, turns the first index into the second. */
typedef struct {
    sd_chiral quarks[SD_QUARKS][SD_QUARKS];
    double complex squarks[SD_SQUARKS][SD_SQUARKS];
    double mass;
    double bubbles[SD_SQUARKS][SD_SQUARKS]; /* 0 until needed */
} sd_higgs_couplings;

typedef struct sd_squark_couplings {
    const sd_model *model;
    sd_vertices *vertices;
    sd_arena *arena;
    bool has_tree[SD_INOS];
    sd_chiral tree[SD_INOS][SD_QUARKS][SD_SFERMIONS]; /* The charges fix the squark's type. */
    double quark_mass[SD_QUARKS];                     /* The first two generations are massless. */
    sd_leg quarks[SD_QUARKS], squarks[SD_SQUARKS], gluino;
    sd_higgs_couplings *higgs[2 * (SD_SDOWN - SD_HIGGS)]; /* by state, with the Goldstone bosons */
} sd_squark_couplings;

/* NULL if the arena is exhausted. The gluino's couplings and the legs' partners are ready. */
sd_squark_couplings *sd_squark_couplings_of(const sd_parent *parent);

void sd_prepare_ino(sd_squark_couplings *all, int ino);
void sd_prepare_quark(sd_squark_couplings *all, int quark);
void sd_prepare_squark(sd_squark_couplings *all, int squark);

/* NULL if the arena is exhausted. */
sd_higgs_couplings *sd_higgs_couplings_of(sd_squark_couplings *all, sd_state higgs);

/* B0 of two squarks at the mass of the Higgs boson. */
double sd_squark_bubble(const sd_squark_couplings *all, sd_higgs_couplings *higgs, int k, int l);

static inline bool sd_chiral_is_zero(sd_chiral c)
{
    return sd_chiral_abs2(c) == 0.0;
}

static inline void sd_add_to_chiral(sd_chiral *sum, double complex weight, sd_chiral term)
{
    sum->left += weight * term.left;
    sum->right += weight * term.right;
}

/* The coupling for quark -> ino squark, of a prepared ino. */
static inline sd_chiral sd_ino_coupling(const sd_squark_couplings *all, int ino, int quark,
                                        int squark)
{
    return all->tree[ino][quark][squark < SD_SFERMIONS ? squark : squark - SD_SFERMIONS];
}

/* That coupling in a vertex that has the quark or its antiquark as a. */
static inline sd_chiral sd_quark_coupling(const sd_vertex *v)
{
    return v->a & 1 ? v->c : sd_chiral_bar(v->c);
}

#endif
