uses = ['base', 'geometry', 'scene']
