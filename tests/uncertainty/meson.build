programs += ['uncertainty/estimates', 'uncertainty/mixings']
