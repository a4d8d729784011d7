uses = ['base', 'geometry']

# A system's HarfBuzz is opened when text first needs it; see harfbuzz.hpp.
harfbuzz = dependency('harfbuzz', version: '>=4.0')
if harfbuzz.type_name() == 'pkgconfig' and host_machine.system() == 'linux'
  harfbuzz = declare_dependency(
    compile_args: '-DPANTO_HARFBUZZ_LIBRARY="libharfbuzz.so.0"',
    dependencies: [
      harfbuzz.partial_dependency(compile_args: true, includes: true),
      cpp.find_library('dl', required: false),
    ],
  )
endif
libraries = [
  harfbuzz,
  dependency('fontconfig'),
  dependency('freetype2'),
  dependency('fribidi'),
  dependency('icu-uc', version: '>=63'),
  dependency('libbrotlidec'),
]

# The Python and Node.js packages link this beside the library; see carried.hpp.
if get_option('python') or get_option('node')
  fallback_font = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf'
  if not import('fs').is_file(fallback_font)
    error(fallback_font, 'is missing; on Debian it is in fonts-dejavu-core')
  endif
  carried = declare_dependency(
    link_whole: static_library(
      'panto_carried',
      'carried_by_package.cpp',
      cpp_args: '-DPANTO_FALLBACK_FONT="@0@"'.format(fallback_font),
      include_directories: internal_headers,
      dependencies: dependency('harfbuzz'),
      pic: true,
    ),
    dependencies: dependency('harfbuzz'),
  )
endif

sources = files(
  'bidi.cpp',
  'carried.cpp',
  'case_mapping.cpp',
  'catalog.cpp',
  'color_glyph.cpp',
  'composite_glyphs.cpp',
  'face.cpp',
  'font.cpp',
  'font_list.cpp',
  'font_set.cpp',
  'given_fonts.cpp',
  'harfbuzz.cpp',
  'language.cpp',
  'line_breaking.cpp',
  'matching.cpp',
  'math_table.cpp',
  'outline.cpp',
  'postscript_name.cpp',
  'punctuation_spacing.cpp',
  'segments.cpp',
  'shaping.cpp',
  'system_fonts.cpp',
  'typeface.cpp',
  'unicode.cpp',
  'woff.cpp',
  'woff2.cpp',
  'woff2_glyphs.cpp',
)

test_sources = files(
  'bidi_test.cpp',
  'color_glyph_test.cpp',
  'font_set_test.cpp',
  'matching_test.cpp',
  'shaping_test.cpp',
  'unicode_test.cpp',
  'woff2_test.cpp',
)
