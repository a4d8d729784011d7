uses = ['base', 'geometry', 'css', 'transform', 'dom', 'style', 'animation', 'text', 'codec', 'scene', 'layout', 'filter', 'paint']
