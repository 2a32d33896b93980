programs += ['rare/extremes', 'rare/gravitino', 'rare/gravitino_three_body', 'rare/hadrons',
  'rare/loops', 'rare/stau']
