uses = ['base', 'geometry', 'scene']

sources = files(
  'apply.cpp',
  'blend.cpp',
  'blur.cpp',
  'color_space.cpp',
  'composite.cpp',
  'convolve.cpp',
  'displace.cpp',
  'extend.cpp',
  'lighting.cpp',
  'morphology.cpp',
  'plan.cpp',
  'plane.cpp',
  'primitives.cpp',
  'recolor.cpp',
  'resample.cpp',
  'result.cpp',
  'rows.cpp',
  'turbulence.cpp',
)

test_sources = files(
  'apply_test.cpp',
  'blur_test.cpp',
  'morphology_test.cpp',
  'primitives_test.cpp',
)
