sources += files('amplitude.c', 'bound.c', 'dalitz.c', 'four_fermions.c', 'three_body.c', 'trim.c',
                 'two_fermions.c')
hot_sources = files('integrate.c', 'interfere.c', 'mesh.c')
subdir('four_body')

# The hot loops are compiled once for each instruction set, and one is picked at run time.
instruction_sets = {'baseline': []}
if host_machine.cpu_family() == 'x86_64' and cc.has_multi_arguments('-mavx2', '-mfma')
  instruction_sets += {'avx2': ['-mavx2', '-mfma', '-ffp-contract=fast', '-DSD_AVX2_COPY']}
  library_arguments += '-DSD_HAVE_AVX2'
endif
# These let products with zero vanish. They do not reach the linker, and so not the host.
drop_zeros = cc.get_supported_arguments('-ffinite-math-only', '-fno-signed-zeros',
                                        '-fno-trapping-math')
foreach name, flags : instruction_sets
  library_objects += static_library('susydecay_' + name, hot_sources,
    c_args: strict_arithmetic + flags + drop_zeros,
    include_directories: library_includes,
    gnu_symbol_visibility: 'hidden',
    pic: true).extract_all_objects(recursive: false)
endforeach

sources += files('current.c', 'gravitino_emission.c', 'gravitino_pair.c')
