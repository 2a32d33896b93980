sources += files('decays.c', 'goldstone.c', 'gravitino.c', 'parent.c', 'scheme.c', 'two_body.c')
sources += files('final_states.c', 'propagators.c', 'three_body.c')
subdir('higgs')
sources += files('susy_qcd.c', 'susy_qcd_couplings.c')
