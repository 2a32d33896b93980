sources += files('arena.c', 'report.c')
