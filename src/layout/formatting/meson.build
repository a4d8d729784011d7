sources += files(
  'alignment.cpp',
  'block.cpp',
  'bullet.cpp',
  'flex.cpp',
  'flex_lengths.cpp',
  'inline.cpp',
  'inline_items.cpp',
  'layout_state.cpp',
  'line_box.cpp',
  'line_metrics.cpp',
  'positioned.cpp',
  'replaced.cpp',
  'sizing.cpp',
  'table.cpp',
  'table_columns.cpp',
)

test_sources += files(
  'block_test.cpp',
  'flex_test.cpp',
  'inline_test.cpp',
  'positioned_test.cpp',
  'table_test.cpp',
)
