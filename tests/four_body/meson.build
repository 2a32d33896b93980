programs += ['four_body/kernel', 'four_body/modes']
