uses = ['base', 'geometry']
