/* A scheme is data: which scale, which masses, which corrections. */
#ifndef SD_DECAYS_SCHEME_H
#define SD_DECAYS_SCHEME_H

#include "decays/decays.h"
#include "decays/higgs/rules.h"
#include "qcd/running.h"

typedef enum {
    SD_COUPLINGS_OF_FILE,
    SD_FERMION_MASSES_AT_M_Z, /* The file's, but for Yukawa couplings from the masses at M_Z. */
    SD_COUPLINGS_AT_PARENT_MASS
} sd_coupling_choice;

struct sd_scheme {
    const char *name;
    sd_coupling_choice couplings;
    bool bottom_pole_mass;      /* in the kinematics, in place of the file's mass */
    bool light_quarks_at_m_z;   /* likewise, for the running masses of d, u, s and c */
    bool fermi_couplings;       /* W and Z couple as G_F says, not with the running g */
    bool goldstone_equivalence; /* see decays/goldstone.h */
    bool line_shapes;           /* Propagators have widths, and many-body modes may resonate. */
    bool susy_qcd;              /* see decays/susy_qcd.h */
    bool modes_beyond_paper;    /* the tree-level ones */
    bool loop_modes;            /* ino -> ino photon or gluon, and stop -> c neutralino */
    bool hadrons;               /* in place of light quarks; see decays/hadrons.h */
    double planck_mass;         /* reduced */
    bool only_lightest_gravitino;
    bool goldstino_limit; /* A gravitino has two-body modes only, and no mass in them. */
    const sd_higgs_rules *higgs;
};

/* Turns the file's model into the scheme's. */
void sd_scheme_adjust_model(const sd_scheme *scheme, const sd_qcd *qcd, sd_model *model,
                            sd_report *report);

/* Keeps rounding noise in the up squarks' mixing from passing for flavour violation. */
void sd_drop_flavour_noise(sd_model *model);

/* The couplings for the decays of a particle of this mass, from the adjusted model. */
sd_parameters sd_scheme_parameters(const sd_scheme *scheme, const sd_model *model, double mass);

#endif
