cli_headers = include_directories('.')
cli_main = files('main.cpp')

cli_sources = files(
  'arguments.cpp',
  'commands.cpp',
  'completion.cpp',
  'console.cpp',
  'convert/batch.cpp',
  'convert/batch_plan.cpp',
  'convert/convert.cpp',
  'convert/converter.cpp',
  'convert/format.cpp',
  'convert/frame_range.cpp',
  'convert/input_guard.cpp',
  'help.cpp',
  'input.cpp',
  'inspect/explain.cpp',
  'inspect/notation.cpp',
  'inspect/query.cpp',
  'languages.cpp',
  'parallel.cpp',
  'settings.cpp',
  'sizing.cpp',
  'streams.cpp',
  'suggestion.cpp',
  'text.cpp',
  'values.cpp',
)

cli_test_sources = files(
)

subdir('reftest')

# It sees the public headers and no others.
cli = static_library('panto_cli', cli_sources, include_directories: [public_headers, cli_headers])
