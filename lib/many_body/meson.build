sources += files('bound.c', 'dalitz.c', 'four_fermions.c', 'integrate.c', 'mesh.c', 'three_body.c',
                 'two_fermions.c')

# A second copy of the hot loop, which three_body.c picks at run time.
avx2 = ['-mavx2', '-mfma']
if host_machine.cpu_family() == 'x86_64' and cc.has_multi_arguments(avx2)
  library_arguments += '-DSD_HAVE_AVX2'
  library_objects += static_library('susydecay_avx2', 'integrate.c',
    c_args: avx2 + ['-ffp-contract=fast', '-DSD_INTEGRATE=sd_integrate_avx2'],
    include_directories: library_includes,
    gnu_symbol_visibility: 'hidden',
    pic: true).extract_all_objects(recursive: false)
endif
