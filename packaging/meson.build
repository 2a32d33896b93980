# The library as its users see it.
exports = meson.current_source_dir() / 'susydecay.map'
public_includes = include_directories('../include')

libsusydecay = library('susydecay',
  objects: internals.extract_all_objects(recursive: true),
  dependencies: library_dependencies,
  link_args: cc.get_supported_link_arguments('-Wl,--version-script=' + exports),
  link_depends: exports,
  override_options: ['b_lundef=false'],
  version: meson.project_version(),
  soversion: 1,
  install: true)
install_headers('../include/susydecay.h')

susydecay_dep = declare_dependency(link_with: libsusydecay, include_directories: public_includes)
meson.override_dependency('susydecay', susydecay_dep)

import('pkgconfig').generate(libsusydecay,
  description: 'Decay tables of sparticles and Higgs bosons in the MSSM and the NMSSM')
