#include "decays/higgs/rules.h"

const sd_higgs_rules sd_higgs_rules_tree = {
    .gauge = SD_GAUGE_OF_FILE,
    .qcd = SD_WITHOUT_QCD,
    .quarks = SD_MASS_OF_YUKAWA,
    .quarks_without_qcd = SD_MASS_OF_YUKAWA,
    .leptons = SD_MASS_OF_YUKAWA,
    .charged = SD_MASS_OF_YUKAWA,
    .gluon_loop = SD_MASS_OF_YUKAWA,
    .photon_loop = SD_MASS_OF_YUKAWA,
    .off_shell_modes = true,
};

const sd_higgs_rules sd_higgs_rules_softsusy = {
    .measured_inputs = true,
    .gauge = SD_GAUGE_AT_HIGGS_MASS,
    .qcd = SD_QCD_NLO_NEUTRAL,
    .quarks = SD_MASS_OF_PAPER,
    .quarks_without_qcd = SD_MASS_AT_M_Z,
    .leptons = SD_MASS_AT_M_Z,
    .charged = SD_MASS_OF_KINEMATICS,
    .gluon_loop = SD_MASS_OF_PAPER,
    .photon_loop = SD_MASS_RUNNING,
};

const sd_higgs_rules sd_higgs_rules_best = {
    .measured_inputs = true,
    .gauge = SD_GAUGE_ON_SHELL,
    .qcd = SD_QCD_RESUMMED,
    .quarks = SD_MASS_RUNNING,
    .quarks_without_qcd = SD_MASS_RUNNING,
    .leptons = SD_MASS_RUNNING,
    .charged = SD_MASS_RUNNING,
    .gluon_loop = SD_MASS_POLE,
    .photon_loop = SD_MASS_POLE,
    .loop_potential = true,
    .threshold_corrections = true,
    .off_shell_modes = true,
    .line_shapes = true,
    .hadrons = true,
};
