uses = ['base', 'geometry', 'css', 'transform', 'dom', 'style']

sources = files(
  'animated_style.cpp',
  'channel.cpp',
  'css_effects.cpp',
  'effect_timing.cpp',
  'extent.cpp',
  'keyframes.cpp',
  'sampler.cpp',
  'survey.cpp',
  'timeline.cpp',
  'transition.cpp',
)

test_sources = files(
  'sampler_test.cpp',
)

subdir('smil')
