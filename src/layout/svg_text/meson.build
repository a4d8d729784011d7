sources += files(
  'baselines.cpp',
  'decoration.cpp',
  'text_content.cpp',
  'text_element.cpp',
  'text_length.cpp',
  'text_line.cpp',
  'text_painter.cpp',
  'text_path.cpp',
  'text_placement.cpp',
  'text_positions.cpp',
  'text_run.cpp',
)

test_sources += files('text_element_test.cpp')
