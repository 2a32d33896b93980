executable('widths_c', 'widths.c', dependencies: susydecay_dep)
executable('generator', 'generator.c', dependencies: [susydecay_dep, library_dependencies])
if add_languages('cpp', required: false, native: false)
  executable('widths_cpp', 'widths.cpp', dependencies: susydecay_dep)
endif
if has_fortran
  executable('widths_f90', 'widths.f90', dependencies: susydecay_fortran_dep)
  executable('widths_f77', 'widths77.f', dependencies: susydecay_fortran_dep)
endif
