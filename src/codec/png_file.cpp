#include "codec/png_file.hpp"

#include <cmath>
#include <new>
#include <utility>

#include <png.h>

#include "base/byte_order.hpp"
#include "base/failure.hpp"
#include "base/strings.hpp"

namespace panto::codec {
namespace {

[[noreturn]] void throw_write_error(png_structp /*png*/, png_const_charp message) {
  throw Failure(Code::cannot_write, {}, concat("cannot write the PNG: ", message));
}

void append_to_string(png_structp png, png_bytep bytes, std::size_t size) {
  static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<char*>(bytes), size);
}

char png_color_type(ColorType channels) {
  switch (channels) {
    case ColorType::indexed:
      return PNG_COLOR_TYPE_PALETTE;
    case ColorType::rgb:
      return PNG_COLOR_TYPE_RGB;
    case ColorType::rgba:
      break;
  }
  return PNG_COLOR_TYPE_RGBA;
}

}  // namespace

PngFile::PngFile(ByteSink sink)
    : sink_(std::move(sink)),
      png_(png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, throw_write_error,
                                   [](png_structp, png_const_charp) {})) {
  if (!png_) {
    throw std::bad_alloc();
  }
  png_set_write_fn(png_.get(), &pending_, append_to_string, [](png_structp) {});
}

void PngFile::Destroy::operator()(png_struct_def* png) const {
  png_destroy_write_struct(&png, nullptr);
}

void PngFile::begin(const ImageOptions& options, ColorType channels) {
  constexpr char bit_depth = 8;
  const char color_type = png_color_type(channels);
  std::string header;
  append_big_endian(header, options.width);
  append_big_endian(header, options.height);
  header +=
      {bit_depth, color_type, PNG_COMPRESSION_TYPE_BASE, PNG_FILTER_TYPE_BASE, PNG_INTERLACE_NONE};
  png_write_sig(png_.get());
  write_chunk("IHDR", header);

  if (const std::optional<Size>& dpi = options.encoding.dpi) {
    constexpr double metres_per_inch = 0.0254;
    constexpr char unit_is_metre = 1;
    std::string resolution;
    append_big_endian(resolution, std::lround(dpi->width / metres_per_inch));
    append_big_endian(resolution, std::lround(dpi->height / metres_per_inch));
    write_chunk("pHYs", resolution + unit_is_metre);
  }
}

void PngFile::flush() {
  sink_(pending_);
  pending_.clear();
}

void PngFile::end() {
  write_chunk("IEND", {});
  flush();
}

void PngFile::write_chunk(const char* type, std::string_view head, std::string_view body) {
  png_write_chunk_start(png_.get(), reinterpret_cast<png_const_bytep>(type),
                        head.size() + body.size());
  for (const std::string_view part : {head, body}) {
    png_write_chunk_data(png_.get(), reinterpret_cast<png_const_bytep>(part.data()), part.size());
  }
  png_write_chunk_end(png_.get());
  constexpr std::size_t worth_a_write = 65'536;
  if (pending_.size() >= worth_a_write) {
    flush();
  }
}

}  // namespace panto::codec
