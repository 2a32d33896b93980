sources += files('gauss.c', 'virtuality.c')
