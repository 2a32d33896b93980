sources += files('gravitino.c', 'off_shell.c', 'top_pair.c', 'two_body.c')
