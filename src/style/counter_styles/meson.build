sources += files(
  'counter_styles.cpp',
  'longhand.cpp',
  'predefined.cpp',
  'systems.cpp',
)

test_sources += files('counter_styles_test.cpp')
