/* How each scheme treats the decays of Higgs bosons to Standard Model particles. */
#ifndef SD_DECAYS_HIGGS_RULES_H
#define SD_DECAYS_HIGGS_RULES_H

#include <stdbool.h>

/* The mass that stands for a fermion in a Yukawa coupling or in a loop. */
typedef enum {
    SD_MASS_OF_YUKAWA,     /* the scheme's Yukawa coupling times its vev */
    SD_MASS_AT_M_Z,        /* the same, but the MS-bar mass at M_Z for the first two generations */
    SD_MASS_OF_KINEMATICS, /* the model's */
    SD_MASS_OF_PAPER, /* that of the kinematics, but arXiv:1703.09717's pole masses of c and s */
    SD_MASS_POLE,     /* from the Standard Model's inputs; u, d and s run instead */
    SD_MASS_RUNNING   /* MS-bar at the Higgs boson's mass; leptons keep their pole masses */
} sd_mass_choice;

typedef enum {
    SD_WITHOUT_QCD,
    SD_QCD_NLO_NEUTRAL, /* for neutral Higgs bosons to quarks and gluons, with pole masses */
    SD_QCD_RESUMMED     /* running masses, and every known order */
} sd_higgs_qcd;

/* alpha, alpha_s and the weak angle. */
typedef enum {
    SD_GAUGE_OF_FILE,
    SD_GAUGE_AT_HIGGS_MASS,
    SD_GAUGE_ON_SHELL /* alpha(0) for photons, G_F for the Z, and the Standard Model's alpha_s */
} sd_gauge_choice;

typedef struct {
    bool measured_inputs; /* G_F for the vev, and the measured CKM matrix if the file has none */
    sd_gauge_choice gauge;
    sd_higgs_qcd qcd;
    sd_mass_choice quarks, quarks_without_qcd, leptons; /* in a neutral boson's couplings */
    sd_mass_choice charged;                             /* in those of H+ */
    sd_mass_choice gluon_loop, photon_loop;
    bool loop_potential;        /* see decays/higgs/potential.h */
    bool threshold_corrections; /* Delta_b, Delta_tau and Delta_t */
    bool off_shell_modes;       /* t t*, t* b, and a Higgs boson with W* or Z* */
    bool line_shapes;           /* W, Z and top have widths, and thresholds are smooth. */
    bool hadrons;               /* Mesons set the thresholds, and replace partons below 2 GeV. */
} sd_higgs_rules;

extern const sd_higgs_rules sd_higgs_rules_tree, sd_higgs_rules_softsusy, sd_higgs_rules_best;

#endif
