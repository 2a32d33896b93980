programs += ['four_body/accuracy', 'four_body/kernel', 'four_body/modes', 'four_body/stability']
