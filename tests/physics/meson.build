programs += ['physics/vertices']
