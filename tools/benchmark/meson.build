executable(
  'panto-stages',
  'stages.cpp',
  '../cli/heap.cpp',
  include_directories: include_directories('../cli'),
  dependencies: modules['api'],
  build_by_default: false,
)

executable('panto-redraw', 'redraw.cpp', dependencies: modules['api'], build_by_default: false)
