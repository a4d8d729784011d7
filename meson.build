project(
  'panto',
  'cpp',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>=0.61',
  default_options: [
    'buildtype=release',
    'cpp_std=c++20',
    'warning_level=2',
    'b_pie=true',
    # Most of the compile time is in standard headers; a unity build reads them once per folder.
    # The size exceeds every folder's: meson 1.0 miscounts objects when it divides their number.
    'unity=on',
    'unity_size=1000',
  ],
)

cpp = meson.get_compiler('cpp')
add_project_arguments(
  cpp.get_supported_arguments(
    # Fused multiply-add would round differently from one processor to the next.
    '-ffp-contract=off',
    '-fno-math-errno',
    '-fvisibility=hidden',
    '-fvisibility-inlines-hidden',
    # Designated initialisers leave members to their defaults on purpose.
    '-Wno-missing-field-initializers',
    # Wide vectors are only passed between inlined functions; see src/base/simd.hpp.
    '-Wno-psabi',
  ),
  '-DPANTO_VERSION="@0@"'.format(meson.project_version()),
  language: 'cpp',
)

# When optimising, GCC 12 sees overlapping copies in `"text" + std::string` (its bug 105651).
is_optimised = get_option('optimization') in ['2', '3']
if is_optimised and cpp.get_id() == 'gcc' and cpp.version().version_compare('<13')
  add_project_arguments('-Wno-restrict', language: 'cpp')
endif

# GCC takes the files that a unity build includes for headers, where anonymous types would be wrong.
if get_option('unity') == 'on' and cpp.get_id() == 'gcc'
  add_project_arguments('-Wno-subobject-linkage', language: 'cpp')
endif

# libc++ 19 keeps std::stop_token behind a flag. A public header has it, so the library's users need
# that too. They get the macro that the flag stands for, which a C compiler also accepts.
has_libcxx = cpp.get_define('_LIBCPP_VERSION', prefix: '#include <version>') != ''
public_arguments = []
if has_libcxx and not cpp.has_header_symbol('stop_token', 'std::stop_token', args: '-std=c++20')
  add_project_arguments('-fexperimental-library', language: 'cpp')
  public_arguments += '-D_LIBCPP_ENABLE_EXPERIMENTAL'
endif

if get_option('hardening')
  # The Open Source Security Foundation's "Compiler Options Hardening Guide for C and C++".
  hardening = ['-Wformat=2', '-Wno-format-nonliteral']
  control_flow = {'x86_64': '-fcf-protection=full', 'aarch64': '-mbranch-protection=standard'}
  foreach flag : [
    '-fstack-protector-strong',
    '-fstack-clash-protection',
    control_flow.get(host_machine.cpu_family(), []),
  ]
    # Clang accepts a flag that it lacks for the target, and then warns of it in every file.
    if cpp.has_multi_arguments('-Werror', flag)
      hardening += flag
    endif
  endforeach
  if has_libcxx
    hardening += '-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST'
  else
    hardening += '-D_GLIBCXX_ASSERTIONS'
  endif
  # The checked functions need the optimiser, and hide calls from the sanitizers.
  if get_option('optimization') not in ['0', 'plain'] and get_option('b_sanitize') == 'none'
    hardening += ['-U_FORTIFY_SOURCE', '-D_FORTIFY_SOURCE=2']
  endif
  add_project_arguments(hardening, language: 'cpp')
  add_project_link_arguments(
    cpp.get_supported_link_arguments('-Wl,-z,relro', '-Wl,-z,now', '-Wl,-z,noexecstack'),
    language: 'cpp',
  )
endif

public_headers = include_directories('include')

subdir('src')
subdir('packaging')

if get_option('command')
  subdir('src/platform/sandbox')
  subdir('tools')

  # It is made here, and not beside its sources, so that it comes out as build/panto.
  panto = executable(
    'panto',
    cli_main,
    objects: library_objects,
    link_with: cli,
    include_directories: [public_headers, cli_headers, internal_headers],
    dependencies: [sandbox] + command_archives + outside_libraries,
    link_args: command_link_arguments,
    build_by_default: not meson.is_subproject(),
    install: true,
  )
  meson.override_find_program('panto', panto)
  subdir('packaging/completions')
endif

foreach language : ['python', 'node']
  if get_option(language)
    subdir('src' / language)
  endif
endforeach
