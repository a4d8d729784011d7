libraries = [dependency('threads')]

sources = files(
  'bitmap.cpp',
  'failure.cpp',
  'file.cpp',
  'limits.cpp',
  'nesting.cpp',
  'number.cpp',
  'report.cpp',
  'resource_gate.cpp',
  'simd.cpp',
  'source.cpp',
  'strings.cpp',
  'task.cpp',
  'url.cpp',
  'utf8.cpp',
  'workers.cpp',
)
