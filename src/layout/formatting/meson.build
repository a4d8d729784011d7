sources += files(
  'absolute.cpp',
  'alignment.cpp',
  'aspect_ratio.cpp',
  'block.cpp',
  'block_flow.cpp',
  'block_placement.cpp',
  'bullet.cpp',
  'column_breaks.cpp',
  'containment.cpp',
  'control.cpp',
  'ellipsis.cpp',
  'exclusions.cpp',
  'fieldset.cpp',
  'hyphen.cpp',
  'inline.cpp',
  'inline_items.cpp',
  'justification.cpp',
  'items.cpp',
  'layout_state.cpp',
  'line_box.cpp',
  'line_fit.cpp',
  'line_metrics.cpp',
  'multicolumn.cpp',
  'orthogonal_flow.cpp',
  'positioned.cpp',
  'replaced.cpp',
  'ruby.cpp',
  'sizing.cpp',
  'table.cpp',
  'table_captions.cpp',
  'table_columns.cpp',
  'table_rows.cpp',
  'turned_boxes.cpp',
)

subdir('math')

test_sources += files(
  'block_test.cpp',
  'containment_test.cpp',
  'float_test.cpp',
  'inline_test.cpp',
  'wrapping_test.cpp',
  'multicolumn_test.cpp',
  'positioned_test.cpp',
  'sizing_test.cpp',
  'table_test.cpp',
  'writing_mode_test.cpp',
)

subdir('flex')
subdir('grid')
