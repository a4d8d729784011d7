python = import('python').find_installation()
package_folder = python.get_install_dir(pure: false, subdir: 'panto')
assert(get_option('command'), 'the Python package holds the command, so it needs -Dcommand=true')

# The extension and the command share one copy of the library.
package_library = shared_library(
  'panto-python',
  objects: library_objects,
  dependencies: outside_libraries + [carried],
  link_language: 'cpp',
  link_args: '-Wl,--version-script=' + exports,
  link_depends: exports,
  install: true,
  install_dir: package_folder,
  install_tag: 'python-runtime',
)

package_command = executable(
  'panto-command',
  cli_main,
  link_with: [cli, package_library],
  include_directories: [public_headers, cli_headers],
  # The library keeps its own copy of these hidden.
  dependencies: [sandbox, modules['platform']],
  install: true,
  install_dir: package_folder,
  install_rpath: '$ORIGIN',
  install_tag: 'python-runtime',
)

# Before Python 3.12, nanobind keeps to the stable ABI only in its split mode, in which the part
# that depends on Python's version comes from the package nanobind-backend.
nanobind_headers = run_command(python, '-m', 'nanobind', '--include_dir', check: true)
nanobind = declare_dependency(
  compile_args: [
    '-isystem' + nanobind_headers.stdout().strip(),
    '-DPy_LIMITED_API=0x030B0000',
    '-DNB_BACKEND_MODULE=nanobind_backend',
  ],
  dependencies: python.dependency(include_type: 'system').partial_dependency(
    compile_args: true,
    includes: true,
  ),
)

extension = shared_module(
  '_native',
  'native/document.cpp',
  'native/image.cpp',
  'native/inspection.cpp',
  'native/module.cpp',
  'native/options.cpp',
  'native/output.cpp',
  'native/runner.cpp',
  'native/transform.cpp',
  name_prefix: '',
  name_suffix: 'abi3.so',
  link_with: package_library,
  include_directories: public_headers,
  dependencies: [nanobind, dependency('threads')],
  # It only passes values on.
  override_options: get_option('optimization') == '3' ? ['optimization=s'] : [],
  install: true,
  install_dir: package_folder,
  install_rpath: '$ORIGIN',
  install_tag: 'python-runtime',
)

alias_target('python-package', extension, package_command)

python.install_sources('_panto_command.py', pure: false, install_tag: 'python-runtime')
install_subdir(
  'panto',
  install_dir: python.get_install_dir(pure: false),
  exclude_directories: '__pycache__',
  install_tag: 'python-runtime',
)
