# Each folder's meson.build sets four lists: `sources`, `test_sources`, `libraries` (from outside)
# and `uses` (the other folders that it may include). The order here is the order of dependence.
folders = [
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
  'paint',
  'api',
]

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
  archive = static_library(
    'panto_' + folder,
    sources,
    include_directories: [public_headers, internal_headers],
    dependencies: needs,
    pic: true,
  )
  module = declare_dependency(
    link_with: archive,
    include_directories: [public_headers, internal_headers],
    dependencies: needs,
  )
  modules += {folder: module}
  module_archives += archive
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
