uses = ['base', 'geometry', 'css', 'transform', 'dom']

sources = files(
  'active_rules.cpp',
  'cascade.cpp',
  'computation.cpp',
  'custom_properties.cpp',
  'declaration_block.cpp',
  'element_declarations.cpp',
  'element_view.cpp',
  'explain.cpp',
  'html_hints.cpp',
  'inline_style.cpp',
  'mathml.cpp',
  'other_properties.cpp',
  'precedence.cpp',
  'resolver.cpp',
  'rule_finder.cpp',
  'rule_set.cpp',
  'select.cpp',
  'selector_reach.cpp',
  'sheets.cpp',
  'substitution.cpp',
  'user_agent.cpp',
)

test_sources = files(
  'cascade_test.cpp',
  'explain_test.cpp',
  'other_properties_test.cpp',
  'select_test.cpp',
)

subdir('counter_styles')
subdir('properties')
