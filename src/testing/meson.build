catch2 = dependency(
  'catch2',
  required: get_option('tests'),
  default_options: ['werror=false', 'tests=false'],
)

# Test bodies gain nothing from the optimiser, and it triples their compile time.
test_options = ['optimization=0']

testing = dependency('', required: false)
if catch2.found()
  test_main = static_library(
    'test_main',
    'main.cpp',
    include_directories: internal_headers,
    dependencies: catch2,
    override_options: test_options,
    build_by_default: false,
  )
  testing = declare_dependency(
    link_with: test_main,
    dependencies: catch2,
  )
endif
