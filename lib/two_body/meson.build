sources += files('gravitino.c', 'two_body.c')
