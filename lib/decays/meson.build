sources += files('decays.c', 'goldstone.c', 'gravitino.c', 'parent.c', 'scheme.c', 'two_body.c')
sources += files('final_states.c', 'propagators.c', 'three_body.c')
subdir('higgs')
sources += files('susy_qcd.c', 'susy_qcd_couplings.c', 'susy_qcd_legs.c')
sources += files('four_body.c', 'four_body_diagrams.c', 'gaugino_mixing.c', 'stability.c')
sources += files('gravitino_three_body.c', 'hadrons.c', 'off_shell_tau.c', 'radiative.c',
  'stop_flavour.c')
