uses = ['base', 'geometry', 'css']

sources = files(
  'attribute.cpp',
  'decomposition.cpp',
  'individual.cpp',
  'interpolation.cpp',
  'list.cpp',
  'matrix3d.cpp',
  'mixing.cpp',
  'property.cpp',
  'quaternion.cpp',
  'serialize.cpp',
)

test_sources = files(
  'half_turn_test.cpp',
  'interpolation_test.cpp',
  'list_test.cpp',
  'matrix3d_test.cpp',
)
