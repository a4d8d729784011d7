uses = ['base', 'geometry', 'css', 'transform', 'dom', 'style']

subdir('smil')
