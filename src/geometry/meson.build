uses = ['base']

sources = files(
  'bounds.cpp',
  'box.cpp',
  'box_tree.cpp',
  'convex.cpp',
  'curve.cpp',
  'dasher.cpp',
  'homography.cpp',
  'matrix.cpp',
  'path.cpp',
  'path_data.cpp',
  'path_index.cpp',
  'path_measure.cpp',
  'path_tracer.cpp',
  'polygon.cpp',
  'shapes.cpp',
  'simplify.cpp',
  'stroke_sides.cpp',
  'stroker.cpp',
  'vertices.cpp',
)

test_sources = files(
  'homography_test.cpp',
  'matrix_test.cpp',
  'path_data_test.cpp',
  'path_index_test.cpp',
  'polygon_test.cpp',
  'shapes_test.cpp',
  'stroker_test.cpp',
)
