/* A scheme is data: which scale, which masses, which corrections. */
#ifndef SD_DECAYS_SCHEME_H
#define SD_DECAYS_SCHEME_H

#include "decays/decays.h"
#include "decays/higgs/rules.h"

typedef enum {
    SD_COUPLINGS_OF_FILE,
    SD_FERMION_MASSES_AT_M_Z, /* The file's, but for Yukawa couplings from the masses at M_Z. */
    SD_COUPLINGS_AT_PARENT_MASS
} sd_coupling_choice;

struct sd_scheme {
    const char *name;
    sd_coupling_choice couplings;
    const sd_higgs_rules *higgs;
};

#endif
