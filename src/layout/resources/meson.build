sources += files(
  'context_paints.cpp',
  'css_image.cpp',
  'fill_and_stroke.cpp',
  'gradient.cpp',
  'images.cpp',
  'pattern.cpp',
  'templates.cpp',
)

test_sources += files('images_test.cpp')
