# The two libraries, and the files through which other builds find them.
major_version = meson.project_version().split('.')[0]

library_objects = []
foreach archive : module_archives
  library_objects += archive.extract_all_objects(recursive: false)
endforeach

exports = meson.current_source_dir() / 'exports.map'
shared_panto = shared_library(
  'panto',
  objects: library_objects,
  dependencies: outside_libraries,
  link_language: 'cpp',
  # Where the linker has no such scripts, hidden visibility must do.
  link_args: cpp.get_supported_link_arguments('-Wl,--version-script=' + exports),
  link_depends: exports,
  version: meson.project_version(),
  soversion: major_version,
  build_by_default: not meson.is_subproject(),
  install: true,
)
static_panto = static_library(
  'panto',
  objects: library_objects,
  dependencies: outside_libraries,
  link_language: 'cpp',
  build_by_default: not meson.is_subproject(),
  install: true,
)

meson.override_dependency(
  'panto',
  declare_dependency(
    link_with: get_option('default_library') == 'static' ? static_panto : shared_panto,
    include_directories: public_headers,
    compile_args: public_arguments,
    version: meson.project_version(),
  ),
)

install_subdir('../include/panto', install_dir: get_option('includedir'))

# Flags and not `Requires.private`, which would make everyone who links the shared library install
# the headers of all that it uses. Those listed here have no pkg-config file to ask.
private_libs = ['-lgif', has_libcxx ? '-lc++' : '-lstdc++', '-lm', '-ldl', '-pthread']
pkg_config = find_program('pkg-config', 'pkgconf', required: false)
foreach library : outside_libraries
  if library.type_name() == 'pkgconfig' and pkg_config.found()
    foreach flag : run_command(pkg_config, '--libs', library.name(), check: true).stdout().split()
      private_libs += flag in private_libs ? [] : [flag]
    endforeach
  endif
endforeach

# Both descriptions find the prefix from where they lie, so an installed tree may be moved.
prefix_from_libdir = []
foreach folder : get_option('libdir').split('/')
  prefix_from_libdir += '..'
endforeach
soname = host_machine.system() == 'darwin' ? 'libpanto.@0@.dylib' : 'libpanto.so.@0@'
installed = {
  'VERSION': meson.project_version(),
  'MAJOR_VERSION': major_version,
  'INCLUDEDIR': get_option('includedir'),
  'LIBDIR': get_option('libdir'),
  'PREFIX_FROM_LIBDIR': '/'.join(prefix_from_libdir),
  'SONAME': soname.format(major_version),
  'CFLAGS': ' '.join(public_arguments),
  'PRIVATE_LIBS': ' '.join(private_libs),
}
descriptions = {
  'panto.pc': 'pkgconfig',
  'panto-config.cmake': 'cmake/panto',
  'panto-config-version.cmake': 'cmake/panto',
}
foreach name, folder : descriptions
  configure_file(
    input: name + '.in',
    output: name,
    configuration: installed,
    install_dir: get_option('libdir') / folder,
  )
endforeach
