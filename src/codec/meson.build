uses = ['base', 'geometry']
libraries = [
  dependency('libpng'),
  dependency('zlib'),
  dependency('libisal'),
  dependency('libdeflate'),
  dependency('libjpeg'),
  dependency('libwebp'),
  dependency('libwebpdemux'),
  dependency('lcms2'),
  # Only some systems give giflib a pkg-config file.
  cpp.find_library('gif', has_headers: 'gif_lib.h'),
]

sources = files(
  'alpha.cpp',
  'band_compressor.cpp',
  'color_census.cpp',
  'color_set.cpp',
  'color_space.cpp',
  'decode.cpp',
  'deflate.cpp',
  'film_writer.cpp',
  'frame_change.cpp',
  'gif_file.cpp',
  'gif_film.cpp',
  'gif_still.cpp',
  'image_writer.cpp',
  'jpeg_writer.cpp',
  'orientation.cpp',
  'palette.cpp',
  'png_file.cpp',
  'png_film.cpp',
  'png_writer.cpp',
  'read_gif.cpp',
  'read_jpeg.cpp',
  'read_png.cpp',
  'read_webp.cpp',
  'scanlines.cpp',
  'spool.cpp',
  'webp_film.cpp',
  'webp_still.cpp',
  'zlib_stream.cpp',
)

test_sources = files(
  'alpha_test.cpp',
  'decode_test.cpp',
  'film_writer_test.cpp',
  'png_writer_test.cpp',
)
