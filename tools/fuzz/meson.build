# tools/fuzz/run sets up the instrumented build that these need.
fuzz_needs = [modules['api'], dependency('pugixml'), dependency('zlib')]
fuzz_support = static_library(
  'fuzz_support',
  'fuzz.cpp',
  'harness.cpp',
  dependencies: fuzz_needs,
  build_by_default: false,
)
markup_mutator = static_library(
  'markup_mutator',
  'markup_mutator.cpp',
  dependencies: fuzz_needs,
  build_by_default: false,
)

byte_targets = ['css', 'encoding', 'font', 'image', 'path', 'resources', 'transform', 'xml']
markup_targets = ['edits', 'film', 'html', 'mathml', 'pages', 'render', 'timing']
foreach target : byte_targets + markup_targets
  executable(
    'fuzz_' + target,
    target + '.cpp',
    link_whole: [fuzz_support] + (target in markup_targets ? [markup_mutator] : []),
    dependencies: fuzz_needs,
    link_args: '-fsanitize=fuzzer',
    build_by_default: false,
  )
endforeach
