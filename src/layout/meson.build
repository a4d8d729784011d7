uses = ['base', 'geometry', 'css', 'transform', 'dom', 'style', 'animation', 'text', 'codec', 'scene']

sources += files('layout.cpp')

test_sources += files('layout_test.cpp', 'multiplication_test.cpp')

# In the order of dependence. They make one library, as each further one would read the same headers.
subdir('fonts')
subdir('core')
subdir('shaped_text')
subdir('coordinates')
subdir('resources')
subdir('filter')
subdir('effects')
subdir('svg_text')
subdir('box_tree')
subdir('formatting')
subdir('box_paint')
subdir('svg')
subdir('inspect')
