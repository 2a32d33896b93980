sources += files('higgs_loops.c', 'polylog.c', 'threshold.c', 'triangle.c')
sources += files('dilog.c', 'passarino_veltman.c')
sources += files('dipole.c')
