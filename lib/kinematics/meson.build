sources += files('gauss.c')
