sources += files('boson.c', 'fermions.c', 'hadrons.c', 'loops.c', 'potential.c', 'rules.c',
  'sfermion_pair.c', 'thresholds.c', 'top.c', 'uncertainty.c', 'vectors.c', 'yukawa.c')
