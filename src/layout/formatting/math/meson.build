sources += files(
  'constants.cpp',
  'formula.cpp',
  'fraction.cpp',
  'math_box.cpp',
  'math_node.cpp',
  'operator_dictionary.cpp',
  'radical.cpp',
  'row.cpp',
  'scripts.cpp',
  'stretched_glyph.cpp',
  'token.cpp',
  'under_over.cpp',
)

test_sources += files('math_test.cpp')
