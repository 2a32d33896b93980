/* How each scheme treats the decays of Higgs bosons to Standard Model particles. */
#ifndef SD_DECAYS_HIGGS_RULES_H
#define SD_DECAYS_HIGGS_RULES_H

typedef struct sd_higgs_rules sd_higgs_rules;

extern const sd_higgs_rules sd_higgs_rules_tree, sd_higgs_rules_softsusy, sd_higgs_rules_best;

#endif
