uses = ['base']

sources = files('box.cpp', 'matrix.cpp', 'path.cpp')
