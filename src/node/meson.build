# The headers come from npm; packaging/node/build installs them.
node_headers = include_directories(
  '../../node_modules/node-api-headers/include',
  '../../node_modules/node-addon-api',
  is_system: true,
)

node_exports = meson.current_source_dir() / 'addon/exports.map'
shared_module(
  'panto',
  files(
    'addon/call.cpp',
    'addon/elements.cpp',
    'addon/executor.cpp',
    'addon/images.cpp',
    'addon/inspection.cpp',
    'addon/loading.cpp',
    'addon/module.cpp',
    'addon/options.cpp',
    'addon/rendering.cpp',
    'addon/resvg.cpp',
    'addon/transforms.cpp',
    'addon/values.cpp',
  ),
  name_prefix: '',
  name_suffix: 'node',
  objects: library_objects,
  include_directories: [public_headers, node_headers],
  dependencies: outside_libraries + [carried],
  cpp_args: [
    '-DNODE_ADDON_API_CPP_EXCEPTIONS',
    '-DNODE_ADDON_API_CPP_EXCEPTIONS_ALL',
    # A worker thread may be terminated in the middle of a call.
    '-DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS',
    # Otherwise Node.js frees a collected document only when the event loop turns, and a
    # synchronous loop grows without end. These headers declare stable functions only.
    '-DNAPI_VERSION=NAPI_VERSION_EXPERIMENTAL',
  ],
  # Node.js unloads an addon with the last worker that used it. The fonts and threads should stay.
  link_args: ['-Wl,--version-script=' + node_exports, '-Wl,-z,nodelete'],
  link_depends: node_exports,
  # It only converts values.
  override_options: ['optimization=1'],
)
