sources += files('fermion_sfermion.c', 'fermions.c', 'higgs_gauge.c', 'higgs_potential.c', 'inos.c',
                 'sectors.c', 'sfermions.c', 'supercurrent.c', 'vertices.c')
