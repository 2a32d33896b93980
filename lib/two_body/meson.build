sources += files('gravitino.c', 'off_shell.c', 'two_body.c')
