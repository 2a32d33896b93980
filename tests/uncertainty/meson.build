programs += ['uncertainty/estimates', 'uncertainty/mixings', 'uncertainty/stored']
