programs += ['nlo/integrals', 'nlo/diagrams', 'nlo/widths']
