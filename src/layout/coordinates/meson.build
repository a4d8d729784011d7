sources += files(
  'coordinate_system.cpp',
  'geometry.cpp',
  'motion_path.cpp',
  'transforms.cpp',
  'view_box.cpp',
  'viewport.cpp',
)

test_sources += files('view_box_test.cpp')
