check = dependency('check')
project_root = '-DPROJECT_ROOT="@0@"'.format(meson.project_source_root())

# The judge of the three-body kernel takes long enough without a sanitizer's checks.
judge = static_library('judge', 'support/slow_three_body.c',
  c_args: cc.get_supported_arguments('-fno-sanitize=all'),
  dependencies: internals_dep)
support = static_library('support', ['support/main.c', 'support/random_model.c',
    'support/diagonalise.c', 'support/three_body_channels.c',
    'support/lagrangian/feynman_rules.c', 'support/lagrangian/fields.c',
    'support/lagrangian/gauge.c', 'support/lagrangian/lagrangian.c',
    'support/lagrangian/supercurrent.c', 'support/lagrangian/superpotential.c',
    'support/documents.c', 'support/paths.c'],
  c_args: project_root,
  link_with: judge,
  dependencies: [check, internals_dep])

# Each folder lists its programs: NAME stands for NAME.c, which defines test_suite().
programs = []
foreach folder : ['input', 'physics', 'higgs', 'susy_qcd', 'long_lived', 'four_body', 'interface', 'uncertainty', 'scans']
  subdir(folder)
endforeach

# A test runs once, so more optimisation costs more time than it saves.
lightly_optimised = get_option('optimization') in ['2', '3'] ? ['optimization=1'] : []
foreach program : programs
  name = program.underscorify()
  test(name, executable(name, program + '.c',
      c_args: project_root,
      override_options: lightly_optimised,
      link_with: support,
      dependencies: [check, internals_dep]),
    timeout: 300)
endforeach
