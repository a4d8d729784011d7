sources += files(
  'explicit_grid.cpp',
  'grid.cpp',
  'item.cpp',
  'lines.cpp',
  'placement.cpp',
  'track_sizing.cpp',
)
