sources += files(
  'anchors.cpp',
  'areas.cpp',
  'backgrounds.cpp',
  'border_image.cpp',
  'borders.cpp',
  'box_decorations.cpp',
  'box_effects.cpp',
  'box_shadows.cpp',
  'box_transform.cpp',
  'depth_order.cpp',
  'inline_slices.cpp',
  'leaves.cpp',
  'outlines.cpp',
  'placements.cpp',
  'planes.cpp',
  'rounded_box.cpp',
  'stacking.cpp',
  'table_backgrounds.cpp',
  'text_decorations.cpp',
  'text_fragment.cpp',
  'widgets.cpp',
)

test_sources += files(
  'decorations_test.cpp',
  'depth_order_test.cpp',
  'planes_test.cpp',
)
