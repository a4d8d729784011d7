sources += files(
  'baselines.cpp',
  'characters.cpp',
  'color_glyph_nodes.cpp',
  'decoration.cpp',
  'glyph_nodes.cpp',
  'skip_ink.cpp',
  'text_content.cpp',
  'text_element.cpp',
  'text_length.cpp',
  'text_line.cpp',
  'text_painting.cpp',
  'text_path.cpp',
  'text_placement.cpp',
  'text_positions.cpp',
  'text_shadow.cpp',
  'text_style.cpp',
  'web_fonts.cpp',
)

test_sources += files('text_element_test.cpp')
