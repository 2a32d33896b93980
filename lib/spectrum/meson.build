sources += files('card.c', 'couplings.c', 'eigen.c', 'higgs.c', 'inos.c', 'sfermions.c',
  'singlet.c', 'standard_model.c', 'weak_scale.c', 'write.c')
