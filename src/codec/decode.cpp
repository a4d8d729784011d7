#include "codec/decode.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.hpp"
#include "codec/alpha.hpp"
#include "codec/decoding.hpp"

namespace panto::codec {
namespace {

using namespace std::string_view_literals;

struct ImageReader {
  std::string_view name;
  bool (*matches)(std::string_view bytes);
  void (*read)(std::string_view bytes, Decoding& image);
};

bool is_webp(std::string_view bytes) {
  return bytes.size() > 8 && bytes.substr(8).starts_with("WEBPVP8");
}

/// An icon, or a cursor.
bool is_ico(std::string_view bytes) {
  return bytes.starts_with("\0\0\1\0"sv) || bytes.starts_with("\0\0\2\0"sv);
}

constexpr auto image_formats = std::to_array<ImageReader>({
    {"PNG", [](std::string_view bytes) { return bytes.starts_with(png_signature); }, read_png},
    {"JPEG", [](std::string_view bytes) { return bytes.starts_with("\xff\xd8\xff"); }, read_jpeg},
    {"GIF", [](std::string_view bytes) { return bytes.starts_with("GIF8"); }, read_gif},
    {"WebP", is_webp, read_webp},
    {"AVIF", is_avif, read_avif},
    {"BMP", [](std::string_view bytes) { return bytes.starts_with("BM"); }, read_bmp},
    {"ICO", is_ico, read_ico},
});

const ImageReader* find_format(std::string_view bytes) {
  const auto* const format = std::ranges::find_if(
      image_formats, [bytes](const ImageReader& reader) { return reader.matches(bytes); });
  return format != image_formats.end() ? format : nullptr;
}

Decoding read_image(std::string_view bytes, Task& task, Position where) {
  const ImageReader* const format = find_format(bytes);
  if (format == nullptr) {
    throw Failure(Code::bad_image, where,
                  "the image is not a PNG, JPEG, GIF, WebP, AVIF, BMP or ICO");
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
    task.checkpoint();
    premultiply(image.pixels.row(y));
  }
  return turn_upright(std::move(image.pixels), image.orientation, task);
}

/// Without metadata, animation or whatever trails it. Empty if it has no end.
std::string bare_png(std::string_view file) {
  std::string bare(png_signature);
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
  // As in libpng. Work on an image can be stopped only between rows.
  constexpr std::uint32_t longest_side = 1'000'000;
  if (!std::in_range<int>(width) || !std::in_range<int>(height) || width == 0 || height == 0) {
    fail("its size is impossible");
  }
  task_.spend(Limit::image_pixels, std::uint64_t{width} * height, where_);
  if (std::max(width, height) > longest_side) {
    fail("a side has more than a million pixels");
  }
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
