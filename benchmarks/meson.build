executable('spectrum', 'spectrum.c',
  c_args: example_spectra,
  link_with: support,
  dependencies: internals_dep)
