#include "api/pixels.hpp"

#include <algorithm>

#include "api/call.hpp"

namespace panto::api {
namespace {

constexpr std::size_t bytes_per_pixel = 4;
constexpr unsigned opaque = 255;

Pixel with_straight_color(Pixel pixel) {
  const unsigned alpha = alpha_of(pixel);
  if (alpha == 0 || alpha == opaque) {
    return pixel;
  }
  const auto divided = [alpha](unsigned channel) {
    return std::min((channel * opaque + alpha / 2) / alpha, opaque);
  };
  return pack_pixel(divided(red_of(pixel)), divided(green_of(pixel)), divided(blue_of(pixel)),
                    alpha);
}

void export_row(std::span<const Pixel> row, std::uint8_t* out, PixelFormat format) {
  const bool is_straight = format == PixelFormat::rgba || format == PixelFormat::bgra;
  const bool is_red_first =
      format == PixelFormat::rgba || format == PixelFormat::rgba_premultiplied;
  for (const Pixel stored : row) {
    const Pixel pixel = is_straight ? with_straight_color(stored) : stored;
    out[0] = is_red_first ? red_of(pixel) : blue_of(pixel);
    out[1] = green_of(pixel);
    out[2] = is_red_first ? blue_of(pixel) : red_of(pixel);
    out[3] = alpha_of(pixel);
    out += bytes_per_pixel;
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
    export_row(rows.row(y), &buffer.bytes[buffer.stride * (top + y)], buffer.format);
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
