uses = [
  'base',
  'geometry',
  'css',
  'transform',
  'dom',
  'style',
  'animation',
  'text',
  'codec',
  'scene',
  'layout',
  'paint',
]
libraries = [dependency('cairo')]

sources = files(
  'c/document.cpp',
  'c/options.cpp',
  'c/query.cpp',
  'c/report.cpp',
  'call.cpp',
  'destination.cpp',
  'document.cpp',
  'document_state.cpp',
  'edit.cpp',
  'fonts.cpp',
  'framing.cpp',
  'inspection.cpp',
  'output_file.cpp',
  'pages.cpp',
  'pixels.cpp',
  'png.cpp',
  'render.cpp',
  'transform.cpp',
)

test_sources = files(
  'c/interface_test.cpp',
  'document_test.cpp',
  'edit_test.cpp',
  'inspection_test.cpp',
  'output_file_test.cpp',
  'pages_test.cpp',
  'png_test.cpp',
  'render_test.cpp',
  'transform_test.cpp',
)
