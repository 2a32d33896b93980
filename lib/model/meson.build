sources += files('particles.c')
sources += files('running.c', 'unitary.c')
