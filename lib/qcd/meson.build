sources += files('running.c')
