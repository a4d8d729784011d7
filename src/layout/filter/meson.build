sources += files(
  'filter_element.cpp',
  'filters.cpp',
  'functions.cpp',
  'lights.cpp',
  'primitive_reader.cpp',
  'primitives.cpp',
  'transfer.cpp',
)

test_sources += files('filters_test.cpp')
