uses = ['base', 'geometry', 'scene', 'filter', 'pdf']

libraries = [dependency('cairo', version: '>=1.16')]

sources = files(
  'cairo_font.cpp',
  'cairo_geometry.cpp',
  'cairo_handles.cpp',
  'cairo_surface.cpp',
  'clipping.cpp',
  'coverage.cpp',
  'filter_subject.cpp',
  'filtering.cpp',
  'flat.cpp',
  'gradient.cpp',
  'job.cpp',
  'mask.cpp',
  'node_instance.cpp',
  'opaque.cpp',
  'outliner.cpp',
  'page_file.cpp',
  'painter.cpp',
  'pattern.cpp',
  'pdf_page.cpp',
  'pdf_surface.cpp',
  'raster.cpp',
  'rasterizer.cpp',
  'sampling.cpp',
  'scan.cpp',
  'shared_filters.cpp',
  'shrink.cpp',
  'stamps.cpp',
  'subpaths.cpp',
  'tiling.cpp',
  'vector.cpp',
  'vector_painter.cpp',
  'vector_shapes.cpp',
  'vector_text.cpp',
)

test_sources = files('painter_test.cpp', 'raster_test.cpp', 'vector_test.cpp')
