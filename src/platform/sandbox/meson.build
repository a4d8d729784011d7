# Only the command confines itself, so this is no part of the library.
sandbox_sources = files('fallback.cpp')
sandbox_arguments = []

# Sanitizers trace the process and read /proc, and coverage is written beside the objects.
is_instrumented = get_option('b_sanitize') != 'none' or get_option('b_coverage')
has_sandbox = host_machine.system() == 'linux' and not is_instrumented

if has_sandbox
  sandbox_sources = files('landlock.cpp', 'seccomp.cpp')

  # Compiling the filter takes libseccomp three times as long as loading it takes the kernel.
  libseccomp = dependency(
    'libseccomp',
    version: '>=2.5.3',
    native: true,
    required: get_option('seccomp'),
  )
  if libseccomp.found()
    compile_filter = executable(
      'compile_filter',
      'compile_filter.cpp',
      dependencies: libseccomp,
      native: true,
      build_by_default: false,
    )
    sandbox_sources += custom_target(
      output: 'seccomp_filter.hpp',
      command: [compile_filter, meson.is_cross_build() ? host_machine.cpu_family() : 'native'],
      capture: true,
    )
    sandbox_arguments += '-DPANTO_HAS_SECCOMP_FILTER'
  endif
endif

sandbox = declare_dependency(
  link_with: static_library(
    'panto_sandbox',
    sandbox_sources,
    cpp_args: sandbox_arguments,
    include_directories: internal_headers,
    build_by_default: false,
  ),
  include_directories: internal_headers,
)

if testing.found() and has_sandbox
  sandbox_test = executable(
    'sandbox_test',
    'sandbox_test.cpp',
    dependencies: [sandbox, modules['platform'], testing],
    override_options: test_options,
    build_by_default: false,
  )
  test('sandbox', sandbox_test, workdir: meson.project_source_root())
endif
