sources += files(
  'annotations.cpp',
  'assets.cpp',
  'attributes.cpp',
  'box_areas.cpp',
  'box_model.cpp',
  'conditions.cpp',
  'documents.cpp',
  'nodes.cpp',
  'paints.cpp',
  'references.cpp',
  'styled_element.cpp',
)

test_sources += files('annotations_test.cpp')
