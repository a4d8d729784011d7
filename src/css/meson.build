uses = ['base', 'geometry']

sources = files(
  'condition.cpp',
  'counter_style_rule.cpp',
  'descriptor_rules.cpp',
  'layers.cpp',
  'media.cpp',
  'nth.cpp',
  'pseudo_element.cpp',
  'registered_syntax.cpp',
  'selector_index.cpp',
  'selector_key.cpp',
  'selector_parser.cpp',
  'sheet_encoding.cpp',
  'sheet_loader.cpp',
  'supports.cpp',
  'syntax.cpp',
  'text_match.cpp',
  'tokenizer.cpp',
  'variables.cpp',
)

test_sources = files(
  'media_test.cpp',
  'selector_parser_test.cpp',
  'sheet_encoding_test.cpp',
  'syntax_test.cpp',
  'tokenizer_test.cpp',
)

subdir('values')
