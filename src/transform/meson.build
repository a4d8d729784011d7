uses = ['base', 'geometry', 'css']
