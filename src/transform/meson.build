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
