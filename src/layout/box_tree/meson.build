sources += files(
  'box_builder.cpp',
  'css_box.cpp',
  'html_support.cpp',
  'inline_content_builder.cpp',
  'list_marker.cpp',
  'table_grid.cpp',
)
