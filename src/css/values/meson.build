sources += files(
  'calculation.cpp',
  'color.cpp',
  'color_conversion.cpp',
  'color_names.cpp',
  'color_parser.cpp',
  'color_space.cpp',
  'easing.cpp',
  'keyword.cpp',
  'length.cpp',
  'math.cpp',
  'numeric.cpp',
  'position.cpp',
  'quantity.cpp',
  'reader.cpp',
  'text.cpp',
  'unit.cpp',
)

test_sources += files(
  'color_test.cpp',
  'keyword_test.cpp',
  'numeric_test.cpp',
)
