fortran = meson.get_compiler('fortran')
generator_python = import('python').find_installation()

interfaces = custom_target(input: ['generate_interfaces.py', public_header],
  output: 'susydecay_c.f90',
  command: [generator_python, '@INPUT@', '@OUTPUT@'],
  install: true,
  install_dir: get_option('datadir') / 'susydecay')
fortran77 = custom_target(input: ['generate_fortran77.py', 'fortran77.f90.in'],
  output: 'fortran77.f90',
  command: [generator_python, '@INPUT@', '@OUTPUT@'],
  install: true,
  install_dir: get_option('datadir') / 'susydecay')

libsusydecay_fortran = library('susydecay_fortran', interfaces, 'susydecay.f90', fortran77,
  fortran_args: fortran.get_supported_arguments('-fimplicit-none', '-frecursive'),
  link_with: libsusydecay,
  version: meson.project_version(),
  soversion: 1,
  install: true,
  install_rpath: '$ORIGIN')

# A module file serves one compiler; the others compile the installed sources. It has a folder of
# its own, because pkg-config drops -I/usr/include, where gfortran does not look for modules.
custom_target(output: 'susydecay.mod',
  command: ['cp', libsusydecay_fortran.full_path() + '.p/susydecay.mod', '@OUTPUT@'],
  depends: libsusydecay_fortran,
  install: true,
  install_dir: get_option('includedir') / 'susydecay')
install_data('susydecay.f90', install_dir: get_option('datadir') / 'susydecay')

susydecay_fortran_dep = declare_dependency(link_with: [libsusydecay_fortran, libsusydecay],
  include_directories: libsusydecay_fortran.private_dir_include())
meson.override_dependency('susydecay-fortran', susydecay_fortran_dep)

pkgconfig.generate(libsusydecay_fortran,
  name: 'susydecay-fortran',
  description: 'The Fortran binding of susydecay',
  requires: libsusydecay,
  subdirs: 'susydecay')
