sources += files('angles.c', 'bound.c', 'contraction.c', 'fit.c', 'operators.c', 'plan.c',
                 'width.c')
hot_sources += files('amplitude.c', 'chain.c', 'integrate.c', 'overlap.c', 'rule.c', 'sphere.c')
