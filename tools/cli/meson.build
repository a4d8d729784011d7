cli_headers = include_directories('.')
cli_main = files('main.cpp')

cli_sources = files(
  'arguments.cpp',
  'commands.cpp',
  'completion.cpp',
  'console.cpp',
  'convert/batch.cpp',
  'convert/batch_plan.cpp',
  'convert/blank.cpp',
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
  'memory_limit.cpp',
  'parallel.cpp',
  'reporter.cpp',
  'sandbox/font_permits.cpp',
  'sandbox/fontconfig_places.cpp',
  'sandbox/sandbox.cpp',
  'settings.cpp',
  'sizing.cpp',
  'streams.cpp',
  'suggestion.cpp',
  'text.cpp',
  'values.cpp',
  'warning_digest.cpp',
  'watchdog.cpp',
)

cli_test_sources = files(
  'arguments_test.cpp',
  'convert/batch_plan_test.cpp',
  'convert/format_test.cpp',
  'convert/frame_range_test.cpp',
  'sizing_test.cpp',
  'text_test.cpp',
  'values_test.cpp',
  'warning_digest_test.cpp',
)

subdir('reftest')

fontconfig_folder = dependency('fontconfig').get_variable(
  pkgconfig: 'confdir',
  default_value: '/etc/fonts',
)

# Of src it may include only src/platform; see tools/checks/layers.py.
cli = static_library(
  'panto_cli',
  cli_sources,
  cpp_args: '-DPANTO_FONTCONFIG_FOLDER="@0@"'.format(fontconfig_folder),
  include_directories: [public_headers, cli_headers, internal_headers],
  dependencies: metered_allocator,
)

if testing.found()
  cli_test = executable(
    'cli_test',
    cli_test_sources,
    link_with: cli,
    include_directories: cli_headers,
    dependencies: [modules['api'], sandbox, testing],
    override_options: test_options,
    build_by_default: false,
  )
  test('cli', cli_test, workdir: meson.project_source_root())
endif

install_man('panto.1')

# Loading shared libraries would take longer than converting an icon. These archives come first on
# the linker's line, each before those that it needs; a library without one stays shared.
# They are Linux's, built for libstdc++, and must not stand in for a library that a wrap builds.
command_archives = []
command_link_arguments = []
archives_fit = host_machine.system() == 'linux' and not has_libcxx
foreach name : ['cairo', 'pugixml']
  archives_fit = archives_fit and dependency(name).type_name() != 'internal'
endforeach
if get_option('static_command') and archives_fit and get_option('b_sanitize') == 'none'
  command_link_arguments = cpp.get_supported_link_arguments('-static-libstdc++', '-static-libgcc')
  archive_names = [
    'cairo',
    'pixman-1',
    'fontconfig',
    'expat',
    'freetype',
    'brotlidec',
    'brotlicommon',
    'fribidi',
    'pugixml',
    'png16',
    'jpeg',
    'webpdemux',
    'webp',
    'sharpyuv',
    'gif',
    'deflate',
    'bz2',
    'z',
  ]
  foreach name : archive_names
    command_archives += cpp.find_library(name, static: true, required: false)
  endforeach

  icu_archive = cpp.find_library('icuuc', static: true, required: false)
  if icu_archive.found() and not meson.is_cross_build()
    icu_major_version = dependency('icu-uc').version().split('.')[0]
    icu_data = custom_target(
      output: 'icu_data.cpp',
      command: [find_program('../trim-icu-data'), icu_major_version, '@OUTPUT@'],
    )
    command_archives += [
      declare_dependency(link_whole: static_library('panto_icu_data', icu_data)),
      icu_archive,
    ]
  endif
endif
