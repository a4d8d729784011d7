uses = ['base', 'geometry', 'css', 'transform', 'dom']

subdir('properties')
