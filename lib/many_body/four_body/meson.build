sources += files('amplitude.c', 'bound.c', 'charts.c', 'operators.c', 'rule.c', 'width.c')

# A second copy of the hot loop, which width.c picks at run time.
if library_arguments.contains('-DSD_HAVE_AVX2')
  library_objects += static_library('susydecay_four_body_avx2', 'amplitude.c',
    c_args: ['-mavx2', '-mfma', '-ffp-contract=fast', '-DSD_SQUARE=sd_square_avx2'],
    include_directories: library_includes,
    gnu_symbol_visibility: 'hidden',
    pic: true).extract_all_objects(recursive: false)
endif
