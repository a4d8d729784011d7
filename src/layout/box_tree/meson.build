sources += files(
  'box_builder.cpp',
  'box_type.cpp',
  'broken_image.cpp',
  'collapsed_borders.cpp',
  'container_builder.cpp',
  'container_builder_elements.cpp',
  'container_builder_generated.cpp',
  'containment.cpp',
  'counters.cpp',
  'css_box.cpp',
  'first_letter.cpp',
  'first_line.cpp',
  'generated_content.cpp',
  'html_attributes.cpp',
  'html_support.cpp',
  'inline_content_builder.cpp',
  'list_marker.cpp',
  'math_boxes.cpp',
  'pseudo_elements.cpp',
  'quotes.cpp',
  'restyle.cpp',
  'table_grid.cpp',
)

test_sources += files('generated_content_test.cpp')

subdir('controls')
