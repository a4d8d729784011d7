sources += files('inspect.cpp', 'invisibility.cpp')

test_sources += files(
  'boxes_test.cpp',
  'inspect_test.cpp',
)
