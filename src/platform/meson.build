libraries = [dependency('threads')]

sources = files(
  'descriptor.cpp',
  'files.cpp',
  'folders.cpp',
  'scratch_file.cpp',
  'threads.cpp',
)

test_sources = files(
  'files_test.cpp',
  'scratch_file_test.cpp',
  'threads_test.cpp',
)
