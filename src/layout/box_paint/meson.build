sources += files(
  'backgrounds.cpp',
  'borders.cpp',
  'skip_ink.cpp',
  'stacking.cpp',
  'text_fragment.cpp',
)
