uses = ['base', 'geometry', 'codec', 'scene', 'paint']

sources = files(
  'clips.cpp',
  'definitions.cpp',
  'filters.cpp',
  'geometry.cpp',
  'gradients.cpp',
  'graphic.cpp',
  'images.cpp',
  'markup.cpp',
  'masks.cpp',
  'nodes.cpp',
  'numbers.cpp',
  'paints.cpp',
  'plain_svg.cpp',
  'primitives.cpp',
  'projections.cpp',
  'shapes.cpp',
  'style.cpp',
  'survey.cpp',
  'sweep.cpp',
  'text.cpp',
  'transfer.cpp',
)

test_sources = files('geometry_test.cpp', 'markup_test.cpp', 'numbers_test.cpp')
