programs += ['physics/best', 'physics/colour', 'physics/identities', 'physics/peers', 'physics/published',
             'physics/three_body', 'physics/two_body', 'physics/vertices']
