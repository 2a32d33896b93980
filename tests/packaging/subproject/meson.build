project('user', 'c')

executable('widths', 'widths.c', dependencies: dependency('susydecay', fallback: 'susydecay'))
