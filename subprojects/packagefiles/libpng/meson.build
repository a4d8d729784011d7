project('libpng', 'c', version: '1.6.50', license: 'libpng-2.0', default_options: ['werror=false'])

configure_file(input: 'scripts/pnglibconf.h.prebuilt', output: 'pnglibconf.h', copy: true)
needs = [dependency('zlib'), meson.get_compiler('c').find_library('m', required: false)]

sources = []
foreach part : [
  '', 'error', 'get', 'mem', 'pread', 'read', 'rio', 'rtran', 'rutil',
  'set', 'trans', 'wio', 'write', 'wtran', 'wutil',
]
  sources += 'png@0@.c'.format(part)
endforeach

libpng_dep = declare_dependency(
  link_with: static_library(
    'png16',
    sources,
    # The processor-specific sources are left out.
    c_args: ['-DPNG_ARM_NEON_OPT=0', '-DPNG_POWERPC_VSX_OPT=0'],
    dependencies: needs,
    override_options: ['unity=off'],
    pic: true,
  ),
  include_directories: include_directories('.'),
  dependencies: needs,
)
