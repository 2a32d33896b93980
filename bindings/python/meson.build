python = import('python').find_installation(pure: false, modules: ['cffi'])

wrapper = custom_target(input: ['generate_wrapper.py', public_header, command_header, 'columns.h'],
  output: '_c.c',
  command: [python, '@INPUT@', '@OUTPUT@'])

# The library's symbols stay inside, clear of any libsusydecay in the same process.
python.extension_module('_c', wrapper, command_sources, 'columns.c',
  include_directories: [public_includes, command_includes],
  link_with: internals,
  link_args: cc.get_supported_link_arguments('-Wl,--exclude-libs,ALL'),
  dependencies: python.dependency(),
  gnu_symbol_visibility: 'hidden',
  subdir: 'susydecay',
  install: true,
  install_tag: 'python-runtime')

python.install_sources(
  'susydecay/__init__.py',
  'susydecay/__main__.py',
  'susydecay/_batch.py',
  'susydecay/_c.pyi',
  'susydecay/_chunk.py',
  'susydecay/_commands.py',
  'susydecay/_compute.py',
  'susydecay/_display.py',
  'susydecay/_errors.py',
  'susydecay/_labels.py',
  'susydecay/_layout.py',
  'susydecay/_library.py',
  'susydecay/_options.py',
  'susydecay/_parameters.py',
  'susydecay/_plot_scan.py',
  'susydecay/_plot_spectrum.py',
  'susydecay/_points.py',
  'susydecay/_scan.py',
  'susydecay/_spectrum.py',
  'susydecay/_store.py',
  'susydecay/_stored.py',
  'susydecay/_table.py',
  'susydecay/plot.py',
  'susydecay/py.typed',
  subdir: 'susydecay')
