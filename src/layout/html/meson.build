libraries += dependency('libunibreak')

sources += files(
  'alignment.cpp',
  'atoms.cpp',
  'block.cpp',
  'borders.cpp',
  'box_builder.cpp',
  'box_painting.cpp',
  'css_box.cpp',
  'flex.cpp',
  'flex_lengths.cpp',
  'foreign_object.cpp',
  'formatting.cpp',
  'line_box.cpp',
  'line_breaks.cpp',
  'line_metrics.cpp',
  'lines.cpp',
  'list_marker.cpp',
  'paragraph_builder.cpp',
  'positioned.cpp',
  'replaced.cpp',
  'scope.cpp',
  'sizing.cpp',
  'skip_ink.cpp',
  'stacking.cpp',
  'table.cpp',
  'table_columns.cpp',
  'table_grid.cpp',
  'text_painting.cpp',
)

test_sources += files('foreign_object_test.cpp', 'line_breaks_test.cpp')
