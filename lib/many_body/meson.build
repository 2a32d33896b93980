sources += files('amplitude.c', 'bound.c', 'dalitz.c', 'four_fermions.c', 'mesh.c', 'three_body.c',
                 'two_fermions.c')

# The hot loop is compiled once for each instruction set; three_body.c picks one at run time.
instruction_sets = {'baseline': []}
if host_machine.cpu_family() == 'x86_64' and cc.has_multi_arguments('-mavx2', '-mfma')
  instruction_sets += {'avx2': ['-mavx2', '-mfma', '-ffp-contract=fast']}
  library_arguments += '-DSD_HAVE_AVX2'
endif
# These let products with zero vanish. They do not reach the linker, and so not the host.
drop_zeros = cc.get_supported_arguments('-ffinite-math-only', '-fno-signed-zeros',
                                        '-fno-trapping-math')
foreach name, flags : instruction_sets
  library_objects += static_library('susydecay_' + name, 'integrate.c',
    c_args: flags + drop_zeros + ['-DSD_INTEGRATE=sd_integrate_' + name],
    include_directories: library_includes,
    gnu_symbol_visibility: 'hidden',
    pic: true).extract_all_objects(recursive: false)
endforeach
subdir('four_body')

sources += files('current.c', 'gravitino_emission.c', 'gravitino_pair.c')
