sources += files(
  'baselines.cpp',
  'explicit_grid.cpp',
  'extra_space.cpp',
  'grid.cpp',
  'item.cpp',
  'lines.cpp',
  'placement.cpp',
  'subgrid.cpp',
  'track_functions.cpp',
  'track_sizing.cpp',
  'tracks.cpp',
)

test_sources += files(
  'grid_test.cpp',
  'placement_test.cpp',
  'subgrid_test.cpp',
  'track_sizing_test.cpp',
)
