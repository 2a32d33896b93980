library_dependencies += dependency('zlib')
sources += files('decode.c', 'document.c', 'line.c', 'number.c', 'parse.c', 'sections.c', 'write.c')
