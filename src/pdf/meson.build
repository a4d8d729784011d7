uses = ['base', 'geometry', 'codec', 'scene']

sources = files(
  'cff.cpp',
  'content.cpp',
  'document.cpp',
  'fonts.cpp',
  'images.cpp',
  'objects.cpp',
  'operators.cpp',
  'shadings.cpp',
  'syntax.cpp',
  'text.cpp',
)

test_sources = files('cff_test.cpp', 'objects_test.cpp', 'syntax_test.cpp')
