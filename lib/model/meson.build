sources += files('particles.c', 'running.c', 'unitary.c')

# From blocks to the model; reader.h has the order of the stages.
sources += files(
  'blocks.c', 'ckm.c', 'consistency.c', 'describe.c', 'gauge.c', 'gravitino.c', 'higgs_bosons.c',
  'higgsino.c', 'inos.c', 'left_right.c', 'masses.c', 'matrix.c', 'read.c', 'reader.c', 'scope.c',
  'sfermions.c', 'softsusy.c', 'standard_model.c', 'vevs.c', 'yukawas.c')
