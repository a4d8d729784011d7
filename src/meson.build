# Each folder's meson.build sets four lists: `sources`, `test_sources`, `libraries` (from outside)
# and `uses` (the other folders that it may include). The order here is the order of dependence.
folders = [
  'platform',
  'base',
  'geometry',
  'css',
  'transform',
  'dom',
  'style',
  'animation',
  'text',
  'codec',
  'scene',
  'layout',
  'filter',
  'pdf',
  'postscript',
  'paint',
  'incremental',
  'plain_svg',
  'api',
]

# Only loops over pixels gain from -O3; elsewhere it costs compile time and code size.
pixel_folders = ['codec', 'filter', 'pdf', 'postscript', 'paint']

# meson gives a subproject its parent's options rather than its own defaults.
inherited_options = meson.is_subproject() ? ['unity=on', 'unity_size=1000', 'werror=false'] : []

# For subprojects/cairo.wrap, whose files do not compile as one. meson 1.8 is the first to let a
# subproject differ in that. We draw on no window system.
cairo_options = ['unity=off', 'werror=false', 'warning_level=0']
# Cairo gives a list of standards for each, which meson 1.8 would hand to the compiler whole.
cairo_options += ['c_std=gnu11', 'cpp_std=c++20']
foreach feature : ['glib', 'lzo', 'spectre', 'symbol-lookup', 'tee', 'tests', 'xcb', 'xlib']
  cairo_options += feature + '=disabled'
endforeach

internal_headers = include_directories('.')
subdir('testing')

modules = {}
module_archives = []
outside_libraries = []
foreach folder : folders
  sources = []
  test_sources = []
  libraries = []
  uses = []
  subdir(folder)

  needs = libraries
  foreach used : uses
    needs += modules[used]
  endforeach
  options = inherited_options
  if get_option('optimization') == '3' and folder not in pixel_folders
    options += 'optimization=2'
  endif
  archives = []
  if sources.length() > 0
    archives += static_library(
      'panto_' + folder,
      sources,
      include_directories: [public_headers, internal_headers],
      dependencies: needs,
      override_options: options,
      pic: true,
    )
  endif
  module = declare_dependency(
    link_with: archives,
    include_directories: [public_headers, internal_headers],
    dependencies: needs,
  )
  modules += {folder: module}
  module_archives += archives
  outside_libraries += libraries

  if testing.found() and test_sources.length() > 0
    tests = executable(
      folder + '_test',
      test_sources,
      dependencies: [module, testing],
      override_options: test_options,
      build_by_default: false,
    )
    test(folder, tests, workdir: meson.project_source_root(), timeout: 600)
  endif
endforeach
