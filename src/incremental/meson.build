uses = ['base', 'geometry', 'css', 'dom', 'style', 'animation', 'scene', 'layout', 'paint']

sources = files(
  'animation_watch.cpp',
  'change.cpp',
  'dependencies.cpp',
  'element_cache.cpp',
  'retained.cpp',
  'retained_picture.cpp',
  'retained_scene.cpp',
  'scene_difference.cpp',
  'scene_equality.cpp',
)

test_sources = files('retained_test.cpp')
