#include "plain_svg/images.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

#include "base/pacer.hpp"
#include "base/strings.hpp"
#include "codec/png_writer.hpp"

namespace panto::plain_svg {
namespace {

// RFC 2397, and RFC 4648, section 4.
std::string data_url(std::string_view media_type, std::string_view bytes, const Task& task) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string url = concat("data:", media_type, ";base64,");
  url.reserve(url.size() + bytes.size() / 3 * 4 + 4);
  Pacer pacer(task);
  for (std::size_t start = 0; start < bytes.size(); start += 3) {
    pacer.step();
    const std::string_view group = bytes.substr(start, 3);
    std::uint32_t bits = 0;
    for (std::size_t index = 0; index < 3; ++index) {
      bits = bits << 8 | (index < group.size() ? static_cast<unsigned char>(group[index]) : 0);
    }
    for (std::size_t index = 0; index < 4; ++index) {
      url += index <= group.size() ? digits[bits >> (18 - 6 * index) & 63] : '=';
    }
  }
  return url;
}

std::string png_url(const Bitmap& bitmap, const Task& task) {
  // The best compression takes about a second for so many.
  constexpr std::int64_t most_pixels_for_best = 2'000'000;
  const bool is_small = std::int64_t{bitmap.width()} * bitmap.height() <= most_pixels_for_best;
  const Compression compression = is_small ? Compression::best : Compression::standard;
  return data_url("image/png", codec::encode_png(bitmap.view(), compression, task), task);
}

std::string file_url(const ImageFile& file, const Task& task) {
  return data_url(file.format == ImageFile::Format::jpeg ? "image/jpeg" : "image/png", file.bytes,
                  task);
}

/// Only some readers obey an EXIF orientation, so it is taken out with the APP1 segments that
/// precede the scan (ITU-T T.81, annex B).
std::string without_exif(std::string_view jpeg) {
  constexpr std::size_t marker_size = 2;
  constexpr unsigned char application_1 = 0xe1;
  constexpr unsigned char start_of_scan = 0xda;
  const auto byte = [&](std::size_t index) { return static_cast<unsigned char>(jpeg[index]); };
  std::string bare(jpeg.substr(0, marker_size));
  jpeg.remove_prefix(bare.size());
  while (jpeg.size() >= 2 * marker_size && byte(0) == 0xff && byte(1) != start_of_scan) {
    const bool is_fill = byte(1) == 0xff;
    const std::string_view segment =
        jpeg.substr(0, is_fill ? 1 : marker_size + (byte(2) << 8 | byte(3)));
    if (byte(1) != application_1) {
      bare += segment;
    }
    jpeg.remove_prefix(segment.size());
  }
  return bare.append(jpeg);
}

bool is_turned(const ImageFile& file) {
  return file.upright_from_stored != Matrix{};
}

}  // namespace

Tag png_image_tag(const Bitmap& bitmap, const Task& task) {
  Tag tag("image");
  tag.set("width", std::to_string(bitmap.width()))
      .set("height", std::to_string(bitmap.height()))
      .set("xlink:href", png_url(bitmap, task));
  return tag;
}

void set_sampling(scene::Sampling sampling, Tag& tag) {
  if (sampling == scene::Sampling::nearest) {
    tag.set("image-rendering", "optimizeSpeed");
  }
}

Graphic ImageWriter::write(const scene::Image& image) {
  Tag tag("use");
  if (context_.survey.of(*image.bitmap).is_shared()) {
    std::string& href = shared_[image.bitmap.get()];
    if (href.empty()) {
      href = context_.definitions.define(image_tag(image));
    }
    tag.set("xlink:href", href);
  } else {
    tag = image_tag(image);
  }
  set_sampling(image.sampling, tag);
  Graphic graphic(std::move(tag));
  if (const ImageFile* file = file_to_keep(image)) {
    graphic.transform(file->upright_from_stored);
  }
  return graphic;
}

std::string ImageWriter::upright_url(const scene::Image& image) const {
  const ImageFile* file = file_to_keep(image);
  return file != nullptr && !is_turned(*file) ? file_url(*file, context_.task)
                                              : png_url(*image.bitmap, context_.task);
}

const ImageFile* ImageWriter::file_to_keep(const scene::Image& image) const {
  return data_ == ImageData::keep ? image.file.get() : nullptr;
}

Tag ImageWriter::image_tag(const scene::Image& image) const {
  const ImageFile* file = file_to_keep(image);
  if (file == nullptr) {
    return png_image_tag(*image.bitmap, context_.task);
  }
  Tag tag("image");
  tag.set("width", std::to_string(file->width))
      .set("height", std::to_string(file->height))
      .set("xlink:href", is_turned(*file)
                             ? data_url("image/jpeg", without_exif(file->bytes), context_.task)
                             : file_url(*file, context_.task));
  return tag;
}

}  // namespace panto::plain_svg
