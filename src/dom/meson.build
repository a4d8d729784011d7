uses = ['base']
libraries = [dependency('pugixml'), dependency('zlib')]

sources = files(
  'conditions.cpp',
  'content_reader.cpp',
  'doctype.cpp',
  'document.cpp',
  'encoding.cpp',
  'entities.cpp',
  'gzip.cpp',
  'html_entities.cpp',
  'namespaces.cpp',
  'other_formats.cpp',
  'parse.cpp',
  'prescan.cpp',
  'syntax.cpp',
  'tag.cpp',
  'tree_builder.cpp',
  'xinclude.cpp',
)

test_sources = files(
  'document_test.cpp',
  'encoding_test.cpp',
  'entities_test.cpp',
  'parse_test.cpp',
  'xinclude_test.cpp',
)
