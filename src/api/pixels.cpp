#include "api/pixels.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "api/call.hpp"
#include "base/simd.hpp"
#include "codec/alpha.hpp"

namespace panto::api {
namespace {

constexpr std::size_t bytes_per_pixel = 4;
constexpr unsigned opaque = 255;

void swap_red_and_blue(std::span<std::uint8_t> row) {
  simd::run([row] {
    std::size_t at = 0;
    for (; at + simd::vector_bytes <= row.size(); at += simd::vector_bytes) {
      simd::store(&row[at], codec::with_red_and_blue_swapped(simd::load<simd::U32xN>(&row[at])));
    }
    for (; at < row.size(); at += bytes_per_pixel) {
      simd::store(&row[at], codec::with_red_and_blue_swapped(simd::load<Pixel>(&row[at])));
    }
  });
}

/// `write_rgba` may overrun, and the bytes after a row are the caller's or another thread's.
void write_straight_row(std::span<const Pixel> row, std::span<std::uint8_t> out) {
  constexpr std::size_t last_pixels = codec::row_slack / bytes_per_pixel;
  const std::size_t direct = row.size() - std::min(row.size(), last_pixels);
  codec::write_rgba(row.first(direct), out.data());
  std::array<std::uint8_t, 2 * codec::row_slack> last{};
  codec::write_rgba(row.subspan(direct), last.data());
  const std::span<std::uint8_t> rest = out.subspan(direct * bytes_per_pixel);
  std::copy_n(last.begin(), rest.size(), rest.begin());
}

void export_row(std::span<const Pixel> row, std::span<std::uint8_t> out, PixelFormat format) {
  if (format == PixelFormat::rgba || format == PixelFormat::bgra) {
    write_straight_row(row, out);
  } else {
    std::memcpy(out.data(), row.data(), out.size());
  }
  if (format == PixelFormat::bgra || format == PixelFormat::rgba_premultiplied) {
    swap_red_and_blue(out);
  }
}

}  // namespace

PixelBuffer checked_buffer(PixelBuffer buffer) {
  if (buffer.width <= 0 || buffer.height <= 0) {
    reject_argument("the buffer's width and height must be above 0");
  }
  const std::size_t row_bytes = buffer.width * bytes_per_pixel;
  buffer.stride = buffer.stride == 0 ? row_bytes : buffer.stride;
  // The last row needs no padding after it.
  if (buffer.stride < row_bytes || buffer.bytes.size() < row_bytes ||
      (buffer.bytes.size() - row_bytes) / buffer.stride + 1 <
          static_cast<std::size_t>(buffer.height)) {
    reject_argument("the buffer is too small for its width, height and stride");
  }
  return buffer;
}

Image blank_image(int width, int height) {
  return {width, height, std::vector<std::uint8_t>(bytes_per_pixel * width * height)};
}

PixelBuffer buffer_of(Image& image) {
  return checked_buffer({.bytes = image.rgba, .width = image.width, .height = image.height});
}

void export_rows(ConstBitmapView rows, const PixelBuffer& buffer, int top) {
  for (int y = 0; y < rows.height; ++y) {
    export_row(rows.row(y),
               buffer.bytes.subspan(buffer.stride * (top + y), bytes_per_pixel * rows.width),
               buffer.format);
  }
}

void check_image(const Image& image) {
  if (image.width <= 0 || image.height <= 0 ||
      image.rgba.size() != bytes_per_pixel * image.width * image.height) {
    reject_argument("the image must have four bytes for each of its pixels, and at least one");
  }
}

Bitmap import_image(const Image& image) {
  check_image(image);
  Bitmap bitmap = Bitmap::uninitialized(image.width, image.height);
  const std::uint8_t* in = image.rgba.data();
  for (int y = 0; y < image.height; ++y) {
    for (Pixel& pixel : bitmap.row(y)) {
      const unsigned alpha = in[3];
      const auto scaled = [alpha](unsigned channel) {
        return (channel * alpha + opaque / 2) / opaque;
      };
      pixel = pack_pixel(scaled(in[0]), scaled(in[1]), scaled(in[2]), alpha);
      in += bytes_per_pixel;
    }
  }
  return bitmap;
}

}  // namespace panto::api
