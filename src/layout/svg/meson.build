sources += files(
  'foreign_object.cpp',
  'image_element.cpp',
  'markers.cpp',
  'reuse.cpp',
  'root.cpp',
  'scene_builder.cpp',
  'shape.cpp',
  'use.cpp',
  'view.cpp',
)

test_sources += files('foreign_object_test.cpp', 'use_test.cpp')
