sources += files(
  'animations.cpp',
  'arithmetic.cpp',
  'attribute_value.cpp',
  'attributes.cpp',
  'clock.cpp',
  'function.cpp',
  'function_reading.cpp',
  'group.cpp',
  'interval_state.cpp',
  'key_texts.cpp',
  'motion.cpp',
  'pacing.cpp',
  'player.cpp',
  'sample.cpp',
  'seeking.cpp',
  'timing.cpp',
)

test_sources += files(
  'sample_test.cpp',
)
