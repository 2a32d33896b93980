programs += ['input/text', 'input/editing', 'input/dialects', 'input/fallbacks', 'input/faults',
             'input/extremes']
