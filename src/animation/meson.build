uses = ['base', 'geometry', 'css', 'transform', 'dom', 'style']

sources = files(
  'animated_property.cpp',
  'animated_style.cpp',
  'css_effects.cpp',
  'effect_discovery.cpp',
  'effect_timing.cpp',
  'keyframes.cpp',
  'sampler.cpp',
  'timeline.cpp',
  'timeline_length.cpp',
  'transition.cpp',
)

test_sources = files(
  'cost_test.cpp',
  'sampler_test.cpp',
)

subdir('smil')
