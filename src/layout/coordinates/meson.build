sources += files(
  'concrete_size.cpp',
  'coordinate_system.cpp',
  'geometry.cpp',
  'motion_path.cpp',
  'placed_ctm.cpp',
  'root_box.cpp',
  'transforms.cpp',
  'view_box.cpp',
  'viewport.cpp',
)

test_sources += files('concrete_size_test.cpp', 'view_box_test.cpp')
