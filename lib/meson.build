library_dependencies = [dependency('gsl'), cc.find_library('m', required: false)]
library_includes = include_directories('.', '../include')

# A target's flags come after the user's, where -ffast-math would remove the checks for NaN.
strict_arithmetic = cc.get_supported_arguments('-fno-fast-math', '-fno-math-errno')

sources = []
library_arguments = strict_arithmetic
library_objects = []
foreach folder : ['base', 'slha', 'model', 'couplings', 'kinematics', 'two_body', 'many_body',
                  'loops', 'qcd', 'decays', 'table', 'uncertainty', 'spectrum', 'api']
  subdir(folder)
endforeach

# The tests reach the hidden symbols through this archive.
internals = static_library('susydecay_internals', sources,
  objects: library_objects,
  c_args: library_arguments,
  include_directories: library_includes,
  dependencies: library_dependencies,
  gnu_symbol_visibility: 'hidden',
  pic: true)
internals_dep = declare_dependency(link_with: internals,
  include_directories: library_includes,
  dependencies: library_dependencies)
