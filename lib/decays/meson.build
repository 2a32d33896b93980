sources += files()
subdir('higgs')
