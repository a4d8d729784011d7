uses = ['base', 'geometry', 'css', 'transform', 'dom', 'style', 'animation', 'text', 'codec', 'scene']

subdir('filter')
subdir('html')
subdir('text')
