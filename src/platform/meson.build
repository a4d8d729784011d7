libraries = [dependency('threads')]

sources = files(
  'decimal.cpp',
  'descriptor.cpp',
  'files.cpp',
  'folders.cpp',
  'scratch_file.cpp',
  'threads.cpp',
)

test_sources = files(
  'decimal_test.cpp',
  'files_test.cpp',
  'scratch_file_test.cpp',
  'threads_test.cpp',
)
