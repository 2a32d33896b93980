programs += ['scans/batch', 'scans/weak_scale']
