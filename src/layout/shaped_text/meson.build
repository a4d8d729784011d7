sources += files(
  'characters.cpp',
  'color_glyphs.cpp',
  'emphasis.cpp',
  'glyph_nodes.cpp',
  'glyph_runs.cpp',
  'line_breaks.cpp',
  'skip_ink.cpp',
  'text_shadow.cpp',
  'text_style.cpp',
)

test_sources += files('color_glyphs_test.cpp', 'line_breaks_test.cpp', 'skip_ink_test.cpp')
