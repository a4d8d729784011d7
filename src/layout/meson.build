uses = ['base', 'geometry', 'css', 'transform', 'dom', 'style', 'animation', 'text', 'codec', 'scene']

sources = files(
  'assets.cpp',
  'attributes.cpp',
  'clip.cpp',
  'conditions.cpp',
  'context.cpp',
  'context_paints.cpp',
  'css_image.cpp',
  'effects.cpp',
  'element.cpp',
  'gradient.cpp',
  'image_element.cpp',
  'inspect.cpp',
  'invisibility.cpp',
  'layout.cpp',
  'lineage.cpp',
  'markers.cpp',
  'mask.cpp',
  'motion_path.cpp',
  'nodes.cpp',
  'outline.cpp',
  'painting.cpp',
  'pattern.cpp',
  'picture.cpp',
  'reuse.cpp',
  'root.cpp',
  'shape.cpp',
  'stage.cpp',
  'templates.cpp',
  'transforms.cpp',
  'use.cpp',
  'view_box.cpp',
  'viewport.cpp',
)

test_sources = files(
  'inspect_test.cpp',
  'layout_test.cpp',
  'picture_test.cpp',
  'use_test.cpp',
  'view_box_test.cpp',
)

subdir('filter')
subdir('html')
subdir('text')
