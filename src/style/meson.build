uses = ['base', 'geometry', 'css', 'transform', 'dom']

sources = files(
  'active_rules.cpp',
  'cascade.cpp',
  'computation.cpp',
  'container_queries.cpp',
  'custom_properties.cpp',
  'declaration_block.cpp',
  'directionality.cpp',
  'element_declarations.cpp',
  'element_view.cpp',
  'explain.cpp',
  'html_hints.cpp',
  'html_states.cpp',
  'inline_style.cpp',
  'mathml_hints.cpp',
  'other_properties.cpp',
  'precedence.cpp',
  'presentational_hints.cpp',
  'resolver.cpp',
  'rule_finder.cpp',
  'rule_set.cpp',
  'scope_matcher.cpp',
  'select.cpp',
  'selector_reach.cpp',
  'sheets.cpp',
  'subject.cpp',
  'substitution.cpp',
  'unsupported_values.cpp',
  'unused_rules.cpp',
  'user_agent.cpp',
  'visited_links.cpp',
)

test_sources = files(
  'cascade_test.cpp',
  'container_queries_test.cpp',
  'explain_test.cpp',
  'html_states_test.cpp',
  'other_properties_test.cpp',
  'scope_matcher_test.cpp',
  'select_test.cpp',
  'substitution_test.cpp',
)

subdir('counter_styles')
subdir('properties')
