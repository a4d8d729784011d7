uses = ['base', 'geometry', 'css', 'transform', 'dom']
