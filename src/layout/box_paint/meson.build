sources += files(
  'anchors.cpp',
  'backgrounds.cpp',
  'borders.cpp',
  'leaves.cpp',
  'rounded_box.cpp',
  'stacking.cpp',
  'text_fragment.cpp',
)
