check = dependency('check')
example_spectra = '-DEXAMPLE_SPECTRA="@0@/examples/spectra"'.format(meson.project_source_root())
support = static_library('support', ['support/main.c', 'support/random_model.c', 'support/diagonalise.c',
    'support/slow_three_body.c', 'support/three_body_channels.c',
    'support/documents.c'],
  c_args: example_spectra,
  dependencies: [check, internals_dep])

# Each folder lists its programs: NAME stands for NAME.c, which defines test_suite().
programs = []
foreach folder : ['input', 'physics', 'higgs', 'susy_qcd', 'long_lived', 'four_body', 'interface', 'uncertainty', 'scans']
  subdir(folder)
endforeach

foreach program : programs
  name = program.underscorify()
  test(name, executable(name, program + '.c',
      c_args: example_spectra,
      link_with: support,
      dependencies: [check, internals_dep]),
    timeout: 300)
endforeach
