sources += files('inspect.cpp', 'invisibility.cpp')

test_sources += files('inspect_test.cpp')
