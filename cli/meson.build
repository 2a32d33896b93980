# The Python package has the command too.
command_header = files('command.h')
command_sources = files('arguments.c', 'batch.c', 'command.c', 'inputs.c', 'single.c')
command_includes = include_directories('.')

if get_option('command')
  # Linked statically, it runs from any prefix. It sees only the public header.
  executable('susydecay', 'main.c', command_sources,
    include_directories: public_includes,
    link_with: internals,
    install: true)
  install_man('susydecay.1')
endif
