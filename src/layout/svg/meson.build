sources += files(
  'foreign_object.cpp',
  'image_element.cpp',
  'instance_cache.cpp',
  'markers.cpp',
  'root.cpp',
  'scene_builder.cpp',
  'shape.cpp',
  'use.cpp',
  'view_layout.cpp',
)

test_sources += files('foreign_object_test.cpp', 'use_test.cpp')
