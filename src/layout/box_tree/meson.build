sources += files(
  'box_builder.cpp',
  'counters.cpp',
  'css_box.cpp',
  'generated_content.cpp',
  'html_attributes.cpp',
  'html_support.cpp',
  'inline_content_builder.cpp',
  'list_marker.cpp',
  'math_boxes.cpp',
  'pseudo_elements.cpp',
  'quotes.cpp',
  'table_grid.cpp',
)
