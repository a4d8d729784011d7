libraries = [dependency('threads')]

sources = files(
  'decimal.cpp',
  'descriptor.cpp',
  'files.cpp',
  'folders.cpp',
  'heap/quota.cpp',
  'heap/resident.cpp',
  'heap/tuning.cpp',
  'scratch_file.cpp',
  'threads.cpp',
)

subdir('heap')

test_sources = files(
  'decimal_test.cpp',
  'files_test.cpp',
  'heap/quota_test.cpp',
  'scratch_file_test.cpp',
  'threads_test.cpp',
)
