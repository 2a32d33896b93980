sources += files('particles.c')
