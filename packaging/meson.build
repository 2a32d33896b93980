# The library as its users find it: installed, through pkg-config or CMake, or as a subproject.
exports = meson.current_source_dir() / 'susydecay.map'
public_header = files('../include/susydecay.h')
public_includes = include_directories('../include')

libsusydecay = library('susydecay',
  objects: internals.extract_all_objects(recursive: true),
  include_directories: public_includes,
  dependencies: library_dependencies,
  link_args: cc.get_supported_link_arguments('-Wl,--version-script=' + exports),
  link_depends: exports,
  version: meson.project_version(),
  soversion: 1,
  install: true)
install_headers(public_header, '../include/susydecay.hpp')
alias_target('library', libsusydecay)

susydecay_dep = declare_dependency(link_with: libsusydecay, include_directories: public_includes)
meson.override_dependency('susydecay', susydecay_dep)

pkgconfig = import('pkgconfig')
pkgconfig.generate(libsusydecay,
  description: 'Decay tables of sparticles and Higgs bosons in the MSSM and the NMSSM')

gsl_folder = dependency('gsl').get_variable(pkgconfig: 'libdir', default_value: '.')
cmake_values = {
  'VERSION': meson.project_version(),
  'LIBDIR': get_option('prefix') / get_option('libdir'),
  'INCLUDEDIR': get_option('prefix') / get_option('includedir'),
  'LINKAGE': get_option('default_library') == 'static' ? 'STATIC' : 'SHARED',
  'STATIC_LIBRARIES': '-L@0@;gsl;gslcblas;z;m'.format(gsl_folder),
}
foreach name : ['susydecay-config.cmake', 'susydecay-config-version.cmake']
  configure_file(input: name + '.in', output: name, configuration: cmake_values, format: 'cmake@',
    install_dir: get_option('libdir') / 'cmake' / 'susydecay')
endforeach
