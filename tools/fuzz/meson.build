# tools/fuzz/run sets up the instrumented build that these need.
fuzz_support = static_library(
  'fuzz_support',
  'fuzz.cpp',
  dependencies: modules['api'],
  build_by_default: false,
)
foreach target : ['xml', 'css', 'transform', 'path', 'timing', 'image', 'font', 'html', 'render']
  executable(
    'fuzz_' + target,
    target + '.cpp',
    link_whole: fuzz_support,
    dependencies: modules['api'],
    link_args: '-fsanitize=fuzzer',
    build_by_default: false,
  )
endforeach
