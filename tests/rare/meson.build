programs += ['rare/gravitino']
