sources += files('budget.c', 'estimate.c', 'mixings.c', 'orders.c')
