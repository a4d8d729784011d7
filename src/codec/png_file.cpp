#include "codec/png_file.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <new>
#include <utility>

#include <png.h>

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

/// The nearest fraction of two 16-bit numbers, numerator in the upper half, found as a convergent
/// of the continued fraction. Rates such as 30 or 30000/1001 come out exactly.
std::uint32_t delay_fraction(double seconds) {
  constexpr double largest = std::numeric_limits<std::uint16_t>::max();
  struct Fraction {
    double top;
    double bottom;
  };
  double rest = seconds > 0 ? std::min(seconds, largest) : 0;
  Fraction earlier{0, 1};
  Fraction best{1, 0};
  while (true) {
    const double whole = std::floor(rest);
    const Fraction next{whole * best.top + earlier.top, whole * best.bottom + earlier.bottom};
    if (next.top > largest || next.bottom > largest) {
      break;
    }
    earlier = std::exchange(best, next);
    if (rest - whole < 1 / (largest * largest)) {
      break;
    }
    rest = 1 / (rest - whole);
  }
  return static_cast<std::uint32_t>(best.top) << 16 | static_cast<std::uint32_t>(best.bottom);
}

}  // namespace

void append_big_endian(std::string& bytes, std::uint32_t value) {
  for (const int shift : {24, 16, 8, 0}) {
    bytes += static_cast<char>(value >> shift);
  }
}

PngFile::PngFile(const PngOptions& options, ByteSink sink)
    : options_(options),
      sink_(std::move(sink)),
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

void PngFile::begin(ColorType channels) {
  constexpr char bit_depth = 8;
  const char color_type = channels == ColorType::rgb ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_RGBA;
  std::string header;
  append_big_endian(header, options_.width);
  append_big_endian(header, options_.height);
  header +=
      {bit_depth, color_type, PNG_COMPRESSION_TYPE_BASE, PNG_FILTER_TYPE_BASE, PNG_INTERLACE_NONE};
  png_write_sig(png_.get());
  write_chunk("IHDR", header);

  if (options_.dpi) {
    constexpr double metres_per_inch = 0.0254;
    constexpr char unit_is_metre = 1;
    std::string resolution;
    append_big_endian(resolution, std::lround(options_.dpi->width / metres_per_inch));
    append_big_endian(resolution, std::lround(options_.dpi->height / metres_per_inch));
    write_chunk("pHYs", resolution + unit_is_metre);
  }
  if (options_.animation) {
    std::string control;
    append_big_endian(control, options_.animation->frames);
    append_big_endian(control, options_.animation->plays);
    write_chunk("acTL", control);
  }
}

void PngFile::begin_frame() {
  constexpr char keep_afterwards = 0;
  constexpr char replace_canvas = 0;
  constexpr std::uint32_t no_offset = 0;
  std::string control;
  append_big_endian(control, sequence_number_++);
  append_big_endian(control, options_.width);
  append_big_endian(control, options_.height);
  append_big_endian(control, no_offset);
  append_big_endian(control, no_offset);
  append_big_endian(control, delay_fraction(options_.animation->seconds_per_frame));
  control += {keep_afterwards, replace_canvas};
  write_chunk("fcTL", control);
  ++frames_begun_;
}

void PngFile::write_data(int frame, std::string_view data) {
  if (options_.animation && frame == frames_begun_) {
    begin_frame();
  }
  if (frame == 0) {
    write_chunk("IDAT", data);
  } else {
    std::string number;
    append_big_endian(number, sequence_number_++);
    write_chunk("fdAT", number, data);
  }
  constexpr std::size_t worth_a_write = 65'536;
  if (pending_.size() >= worth_a_write) {
    sink_(pending_);
    pending_.clear();
  }
}

void PngFile::end() {
  write_chunk("IEND", {});
  sink_(pending_);
  pending_.clear();
}

void PngFile::write_chunk(const char* type, std::string_view head, std::string_view body) {
  png_write_chunk_start(png_.get(), reinterpret_cast<png_const_bytep>(type),
                        head.size() + body.size());
  for (const std::string_view part : {head, body}) {
    png_write_chunk_data(png_.get(), reinterpret_cast<png_const_bytep>(part.data()), part.size());
  }
  png_write_chunk_end(png_.get());
}

}  // namespace panto::codec
