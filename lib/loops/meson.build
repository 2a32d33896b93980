sources += files('higgs_loops.c', 'polylog.c', 'threshold.c', 'triangle.c')

# The flags let the loops in these files run on vector lanes, with fused multiplications.
library_objects += static_library('susydecay_loops', 'dilog.c', 'dipole.c', 'passarino_veltman.c',
  c_args: strict_arithmetic
    + cc.get_supported_arguments('-ffp-contract=fast', '-fno-trapping-math'),
  include_directories: library_includes,
  gnu_symbol_visibility: 'hidden',
  pic: true).extract_all_objects(recursive: false)
