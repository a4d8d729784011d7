uses = ['base', 'geometry', 'codec', 'scene', 'pdf']

sources = files(
  'definitions.cpp',
  'document.cpp',
  'fonts.cpp',
  'images.cpp',
  'syntax.cpp',
)

test_sources = files('syntax_test.cpp')
