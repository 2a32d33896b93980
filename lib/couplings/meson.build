sources += files('fields.c', 'gauge.c', 'lagrangian.c', 'supercurrent.c', 'superpotential.c',
                 'vertices.c')
