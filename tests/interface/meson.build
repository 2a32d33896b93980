programs += ['interface/api', 'interface/host', 'interface/table', 'interface/threads']

# The compiler must not merge or drop the allocations that this one counts.
test('interface_memory', executable('interface_memory', 'memory.c',
    c_args: [project_root, '-fno-builtin'],
    link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=strdup,--wrap=strndup,--wrap=free',
    link_with: support,
    dependencies: [check, internals_dep]),
  timeout: 300)
