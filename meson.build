project('susydecay', 'c',
  version: '1.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>=1.0.0',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2'])

cc = meson.get_compiler('c')
add_project_arguments('-D_POSIX_C_SOURCE=200809L',
  '-DSD_VERSION="@0@"'.format(meson.project_version()),
  language: 'c')
# Complex products without the NaN fallback, and square roots that vectorise.
add_project_arguments(
  cc.get_supported_arguments('-fcx-fortran-rules', '-fno-math-errno', '-fopenmp-simd'),
  language: 'c')
# GCC 12 can rewrite a loop's addresses with a base of 0, take that for a null pointer, and drop the
# calls to the function. With -march=native on AVX-512, that makes four-body widths vanish.
add_project_arguments(cc.get_supported_arguments('-fno-delete-null-pointer-checks'), language: 'c')

subdir('lib')
subdir('packaging')
subdir('cli')

has_fortran = add_languages('fortran', required: get_option('fortran'), native: false)
if has_fortran
  subdir('bindings/fortran')
endif
if get_option('python')
  subdir('bindings/python')
endif
if get_option('examples')
  subdir('examples')
endif

tests = get_option('tests').disable_auto_if(meson.is_subproject())
if dependency('check', required: tests).found()
  subdir('tests')
  subdir('benchmarks')
endif
