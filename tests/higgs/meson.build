programs += ['higgs/running', 'higgs/loop_functions', 'higgs/qcd_factors', 'higgs/off_shell',
  'higgs/couplings', 'higgs/potential', 'higgs/standard_model', 'higgs/thresholds']
