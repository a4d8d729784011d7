uses = ['base', 'geometry', 'scene', 'filter']
