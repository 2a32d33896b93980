sources += files('higgs_loops.c', 'polylog.c', 'threshold.c', 'triangle.c')
