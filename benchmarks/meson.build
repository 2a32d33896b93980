executable('spectrum', 'spectrum.c',
  c_args: project_root,
  link_with: support,
  dependencies: internals_dep)

# The linker lets this one stand between the channel finder and the kernel.
wrap = '-Wl,--wrap=sd_four_body_width'
if cc.has_link_argument(wrap)
  executable('four_body', 'four_body.c',
    link_args: wrap,
    link_with: support,
    dependencies: internals_dep)
endif
