project('pugixml', 'cpp', version: '1.14', license: 'MIT', default_options: ['werror=false'])

pugixml_dep = declare_dependency(
  link_with: static_library('pugixml', 'src/pugixml.cpp', pic: true),
  include_directories: include_directories('src'),
)
