uses = ['base', 'geometry']

sources = files(
  'attribute_selector.cpp',
  'condition.cpp',
  'container_query.cpp',
  'counter_style_rule.cpp',
  'descriptor_rules.cpp',
  'features.cpp',
  'font_value_rules.cpp',
  'function_rule.cpp',
  'language_range.cpp',
  'layers.cpp',
  'media.cpp',
  'nth.cpp',
  'pseudo_class.cpp',
  'pseudo_element.cpp',
  'qualified_name.cpp',
  'registered_syntax.cpp',
  'rules.cpp',
  'selector_index.cpp',
  'selector_key.cpp',
  'selector_parser.cpp',
  'sheet_encoding.cpp',
  'sheet_loader.cpp',
  'style_query.cpp',
  'substitution.cpp',
  'substitution_attr.cpp',
  'substitution_call.cpp',
  'substitution_syntax.cpp',
  'supports.cpp',
  'syntax.cpp',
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
