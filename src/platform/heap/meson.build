# It replaces malloc, so only the command links it.
metered_allocator = declare_dependency(
  link_with: static_library(
    'panto_allocator',
    'allocator.cpp',
    include_directories: internal_headers,
    build_by_default: false,
  ),
  dependencies: cpp.find_library('dl', required: false),
)
