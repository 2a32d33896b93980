sources += files('builder.c', 'mend.c', 'modsel.c', 'names.c', 'off_shell.c', 'pass_through.c',
  'table.c', 'text.c', 'write_json.c', 'write_slha.c', 'write_summary.c')
