sources += files('higgs_etas.c', 'higgs_gluons.c', 'higgs_mesons.c', 'higgs_photons.c',
  'higgs_quarks.c', 'running.c', 'series.c', 'top.c')
sources += files('gluino_loops.c', 'yukawa_gluon.c')
sources += files('light_hadrons.c')
