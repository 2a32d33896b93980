programs += ['higgs/running']
