project('pugixml', 'cpp', version: '1.14', license: 'MIT')

pugixml_dep = declare_dependency(
  link_with: static_library(
    'pugixml',
    'src/pugixml.cpp',
    override_options: ['werror=false'],
    pic: true,
  ),
  include_directories: include_directories('src'),
)
