uses = ['base', 'geometry', 'css', 'transform', 'dom', 'style']

sources = files(
  'sampler.cpp',
  'timeline.cpp',
)

subdir('smil')
