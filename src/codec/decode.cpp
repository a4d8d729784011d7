#include "codec/decode.hpp"

#include <array>
#include <limits>
#include <utility>

#include "base/strings.hpp"
#include "codec/alpha.hpp"
#include "codec/decoding.hpp"

namespace panto::codec {
namespace {

struct ImageReader {
  std::string_view name;
  std::string_view signature;
  std::size_t signature_offset;
  void (*read)(std::string_view bytes, Decoding& image);
};

constexpr auto image_formats = std::to_array<ImageReader>({
    {"PNG", "\x89PNG\r\n\x1a\n", 0, read_png},
    {"JPEG", "\xff\xd8\xff", 0, read_jpeg},
    {"GIF", "GIF8", 0, read_gif},
    {"WebP", "WEBPVP8", 8, read_webp},
});

const ImageReader* find_format(std::string_view bytes) {
  for (const ImageReader& format : image_formats) {
    if (bytes.size() > format.signature_offset &&
        bytes.substr(format.signature_offset).starts_with(format.signature)) {
      return &format;
    }
  }
  return nullptr;
}

}  // namespace

void Decoding::allocate(std::uint32_t width, std::uint32_t height) {
  constexpr std::uint32_t longest_side = std::numeric_limits<int>::max();
  if (width == 0 || height == 0 || width > longest_side || height > longest_side) {
    fail("its size is impossible");
  }
  task_.spend(Limit::image_pixels, std::uint64_t{width} * height, where_);
  pixels = Bitmap(static_cast<int>(width), static_cast<int>(height));
}

void Decoding::require_room(std::uint64_t pixel_count) const {
  task_.require(Limit::image_pixels, pixel_count, where_);
}

void Decoding::fail(std::string_view cause) const {
  throw Failure(Code::bad_image, where_, concat("the ", format_, " image is damaged: ", cause));
}

bool is_raster_image(std::string_view bytes) {
  return find_format(bytes) != nullptr;
}

Bitmap decode_image(std::string_view bytes, Task& task, Position where) {
  const ImageReader* const format = find_format(bytes);
  if (format == nullptr) {
    throw Failure(Code::bad_image, where, "the image is not a PNG, JPEG, GIF or WebP");
  }
  Decoding image(format->name, task, where);
  try {
    format->read(bytes, image);
  } catch (const Failure& failure) {
    if (failure.is_fatal() || !image.has_rows) {
      throw;
    }
    task.warn(Code::bad_image, where, concat(failure.what(), "; what could be read was kept"));
  }

  convert_to_srgb(image.pixels.view(), image.color_space, task);
  for (int y = 0; y < image.pixels.height(); ++y) {
    premultiply(image.pixels.row(y));
  }
  return turn_upright(std::move(image.pixels), image.orientation);
}

}  // namespace panto::codec
