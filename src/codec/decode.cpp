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

Decoding read_image(std::string_view bytes, Task& task, Position where) {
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
  return image;
}

Bitmap finished(Decoding image, const Task& task) {
  convert_to_srgb(image.pixels.view(), image.color_space, task);
  for (int y = 0; y < image.pixels.height(); ++y) {
    premultiply(image.pixels.row(y));
  }
  return turn_upright(std::move(image.pixels), image.orientation);
}

/// Without metadata, animation or whatever trails it. Empty if it has no end.
std::string bare_png(std::string_view file) {
  std::string bare(file.substr(0, 8));
  for (const PngChunk& chunk : png_chunks(file)) {
    if (chunk.type == "IHDR" || chunk.type == "PLTE" || chunk.type == "tRNS" ||
        chunk.type == "IDAT" || chunk.type == "IEND") {
      bare += chunk.whole;
    }
    if (chunk.type == "IEND") {
      return bare;
    }
  }
  return {};
}

ImageFile as_file(ImageFile::Format format, std::string bytes, const Decoding& image) {
  const int width = image.pixels.width();
  const int height = image.pixels.height();
  const auto* profile = std::get_if<IccProfile>(&image.color_space);
  const bool has_profile = profile != nullptr && !image.is_gray && is_for_rgb(*profile);
  return {.format = format,
          .bytes = format == ImageFile::Format::png ? bare_png(bytes) : std::move(bytes),
          .width = width,
          .height = height,
          .is_gray = image.is_gray,
          .upright_from_stored = upright_from_stored(image.orientation, width, height),
          .icc_profile = has_profile ? profile->bytes : ""};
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
  return finished(read_image(bytes, task, where), task);
}

DecodedImage decode_keeping_file(std::string bytes, Task& task, Position where) {
  Decoding image = read_image(bytes, task, where);
  std::shared_ptr<const ImageFile> kept;
  if (image.plain_format) {
    ImageFile file = as_file(*image.plain_format, std::move(bytes), image);
    kept = file.bytes.empty() ? nullptr : std::make_shared<const ImageFile>(std::move(file));
  }
  return {finished(std::move(image), task), std::move(kept)};
}

}  // namespace panto::codec
