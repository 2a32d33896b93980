programs += ['susy_qcd/integrals', 'susy_qcd/diagrams', 'susy_qcd/widths']
