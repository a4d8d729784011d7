sources += files(
  'control.cpp',
  'control_boxes.cpp',
  'control_styles.cpp',
  'date_text.cpp',
  'details.cpp',
  'fieldset.cpp',
  'theme.cpp',
  'values.cpp',
)

test_sources += files('controls_test.cpp')
