sources += files('call.c', 'check.c', 'compute.c', 'file.c', 'options.c', 'output.c', 'pack.c',
  'parents.c', 'query.c', 'spectrum.c')
sources += files('batch.c')
library_dependencies += dependency('threads')
