# Linked statically, the command runs from any prefix; it sees only the public header.
command = executable('susydecay', 'main.c', 'arguments.c', 'command.c',
  include_directories: public_includes,
  link_with: internals,
  link_args: '-Wl,--unresolved-symbols=ignore-all',
  install: true)
