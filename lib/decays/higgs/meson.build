sources += files('boson.c', 'fermions.c', 'hadrons.c', 'loops.c', 'rules.c', 'uncertainty.c',
  'vectors.c', 'yukawa.c')
