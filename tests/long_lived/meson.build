programs += ['long_lived/extremes', 'long_lived/gravitino', 'long_lived/gravitino_three_body', 'long_lived/hadrons',
  'long_lived/loops', 'long_lived/stau']
