uses = ['platform']
# It is a library of its own on macOS.
libraries = [dependency('iconv')]

sources = files(
  'bitmap.cpp',
  'encodings.cpp',
  'failure.cpp',
  'file.cpp',
  'iconv.cpp',
  'image_file.cpp',
  'legacy_decoder.cpp',
  'limits.cpp',
  'memory_estimate.cpp',
  'nesting.cpp',
  'number.cpp',
  'report.cpp',
  'resource_gate.cpp',
  'simd.cpp',
  'source.cpp',
  'strings.cpp',
  'task.cpp',
  'transcode.cpp',
  'url.cpp',
  'utf8.cpp',
  'workers.cpp',
)

test_sources = files(
  'nesting_test.cpp',
  'number_test.cpp',
  'report_test.cpp',
  'resource_gate_test.cpp',
  'source_test.cpp',
  'strings_test.cpp',
  'task_test.cpp',
  'transcode_test.cpp',
  'url_test.cpp',
  'utf8_test.cpp',
  'workers_test.cpp',
)
