sources += files(
  'basic_shape.cpp',
  'box.cpp',
  'command_shape.cpp',
  'compute_context.cpp',
  'computed_style.cpp',
  'declaration.cpp',
  'effects.cpp',
  'font.cpp',
  'font_features.cpp',
  'gradient_geometry.cpp',
  'image.cpp',
  'paint_values.cpp',
  'path_data.cpp',
  'path_operation.cpp',
  'property_name.cpp',
  'shorthands.cpp',
  'shorthands_font.cpp',
  'shorthands_layered.cpp',
  'style_builder.cpp',
  'table.cpp',
  'text.cpp',
  'timing.cpp',
  'transform_matrix.cpp',
)

test_sources += files(
  'table_test.cpp',
)
