uses = ['base', 'geometry', 'scene', 'filter']

libraries = [dependency('cairo', version: '>=1.16')]

sources = files(
  'band_painter.cpp',
  'cairo_geometry.cpp',
  'cairo_handles.cpp',
  'clipping.cpp',
  'coverage.cpp',
  'damage.cpp',
  'filter_subject.cpp',
  'filtering.cpp',
  'flat.cpp',
  'gradient.cpp',
  'hidden_text.cpp',
  'job.cpp',
  'mask.cpp',
  'node_instance.cpp',
  'opaque.cpp',
  'outliner.cpp',
  'page_file.cpp',
  'painter.cpp',
  'pattern.cpp',
  'raster.cpp',
  'rasterizer.cpp',
  'repaint.cpp',
  'sampling.cpp',
  'scan.cpp',
  'shared_filters.cpp',
  'shrink.cpp',
  'stamp_log.cpp',
  'stamps.cpp',
  'subpaths.cpp',
  'tiling.cpp',
  'vector.cpp',
  'vector_painter.cpp',
  'vector_shapes.cpp',
)

test_sources = files('painter_test.cpp', 'raster_test.cpp', 'vector_test.cpp')
