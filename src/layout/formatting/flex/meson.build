sources += files('flex.cpp', 'flex_style.cpp', 'item.cpp', 'lengths.cpp')

test_sources += files('flex_test.cpp')
