#include "pdf/images.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "codec/alpha.hpp"
#include "codec/scanlines.hpp"
#include "pdf/syntax.hpp"

namespace panto::pdf {
namespace {

std::string image_entries(int width, int height, int bits, std::string_view color_space,
                          scene::Sampling sampling) {
  return concat("/Subtype/Image/Width ", std::to_string(width), "/Height ", std::to_string(height),
                "/BitsPerComponent ", std::to_string(bits), "/ColorSpace", color_space,
                sampling == scene::Sampling::smooth ? "/Interpolate true" : "");
}

/// 7.4.4.4: each row starts with the number of a PNG filter.
std::string predictor_entries(int width, int channels, int bits) {
  return concat("/DecodeParms<</Predictor 15/Columns ", std::to_string(width), "/Colors ",
                std::to_string(channels), "/BitsPerComponent ", std::to_string(bits), ">>");
}

/// Some of the channels of a picture's rows, with or without PNG's Up filter.
class Samples {
 public:
  Samples(ConstBitmapView pixels, int first_channel, int channels, bool is_filtered)
      : width_(pixels.width),
        height_(pixels.height),
        first_channel_(first_channel),
        channels_(channels),
        is_filtered_(is_filtered),
        row_(static_cast<std::size_t>(width_) * channels),
        above_(row_.size()) {
    bytes_.reserve((row_.size() + 1) * height_);
  }

  void add_row(const std::vector<std::uint8_t>& rgba) {
    for (int channel = 0; channel < channels_; ++channel) {
      const std::uint8_t* from = &rgba[first_channel_ + channel];
      for (std::size_t to = channel; to < row_.size(); to += channels_, from += 4) {
        row_[to] = static_cast<char>(*from);
      }
    }
    if (is_filtered_) {
      std::ranges::transform(row_, above_, above_.begin(),
                             [](char own, char above) { return static_cast<char>(own - above); });
      bytes_ += static_cast<char>(codec::RowFilter::up);
      row_.swap(above_);
    }
    bytes_.append(row_.data(), row_.size());
  }

  Object store(scene::Sampling sampling, std::string_view more, ObjectWriter& objects,
               Task& task) const {
    constexpr int bits = 8;
    const std::string entries =
        concat(image_entries(width_, height_, bits, channels_ == 1 ? "/DeviceGray" : "/DeviceRGB",
                             sampling),
               is_filtered_ ? predictor_entries(width_, channels_, bits) : "", more);
    return objects.add_deflated(entries, bytes_, task);
  }

 private:
  int width_;
  int height_;
  int first_channel_;
  int channels_;
  bool is_filtered_;
  std::vector<char> row_;
  std::vector<char> above_;
  std::string bytes_;
};

bool is_gray(ConstBitmapView pixels) {
  const auto is_gray_pixel = [](Pixel pixel) { return ((pixel ^ pixel >> 8) & 0xffff) == 0; };
  for (int y = 0; y < pixels.height; ++y) {
    if (!std::ranges::all_of(pixels.row(y), is_gray_pixel)) {
      return false;
    }
  }
  return true;
}

/// Readers scale colours apart from their alphas, so the black of a transparent pixel would darken
/// the edge beside it. It takes the colour of a neighbour instead.
void copy_bleeding(ConstBitmapView pixels, int y, std::span<Pixel> row) {
  const std::span<const Pixel> own = pixels.row(y);
  const std::span<const Pixel> above = pixels.row(std::max(y - 1, 0));
  const std::span<const Pixel> below = pixels.row(std::min(y + 1, pixels.height - 1));
  for (std::size_t x = 0; x < own.size(); ++x) {
    // Alpha is the highest byte, so the greatest pixel is the most opaque.
    row[x] = own[x] != 0 ? own[x]
                         : std::max({above[x], below[x], own[x > 0 ? x - 1 : x],
                                     own[std::min(x + 1, own.size() - 1)]});
  }
}

/// Only the red channel is written.
void apply_ink(Ink ink, std::span<std::uint8_t> rgba) {
  constexpr float full = 255;
  for (std::size_t index = 0; index < rgba.size(); index += 4) {
    const auto level = [&](std::size_t channel) {
      return static_cast<float>(rgba[index + channel]) / full;
    };
    rgba[index] = static_cast<std::uint8_t>(
        std::lround(in_ink({level(0), level(1), level(2), 1}, ink).red * full));
  }
}

Object add_jpeg(const ImageFile& file, scene::Sampling sampling, ObjectWriter& objects,
                Task& task) {
  std::string space = file.is_gray ? "/DeviceGray" : "/DeviceRGB";
  if (!file.icc_profile.empty()) {
    space =
        concat("[/ICCBased ", reference(objects.add_deflated("/N 3", file.icc_profile, task)), "]");
  }
  return objects.add_stream(
      concat(image_entries(file.width, file.height, 8, space, sampling), "/Filter/DCTDecode"),
      file.bytes);
}

/// PNG, section 11.2.
std::optional<Object> add_png(const ImageFile& file, scene::Sampling sampling,
                              ObjectWriter& objects, Task& task) {
  enum class PngColors : char { gray = 0, rgb = 2, indexed = 3 };
  std::string_view header;
  std::string_view palette;
  std::string data;
  for (const PngChunk& chunk : png_chunks(file.bytes)) {
    if (chunk.type == "tRNS") {
      return std::nullopt;
    }
    header = chunk.type == "IHDR" ? chunk.data : header;
    palette = chunk.type == "PLTE" ? chunk.data : palette;
    data += chunk.type == "IDAT" ? chunk.data : "";
  }
  const int bits = static_cast<unsigned char>(header.at(8));
  const auto colors = static_cast<PngColors>(header.at(9));
  const bool is_interlaced = header.at(12) != 0;
  if (bits > 8 || colors > PngColors::indexed || is_interlaced) {
    return std::nullopt;
  }
  const std::string space =
      colors == PngColors::indexed
          ? concat("[/Indexed/DeviceRGB ", std::to_string(palette.size() / 3 - 1), " ",
                   reference(objects.add_deflated("", palette, task)), "]")
          : std::string(colors == PngColors::gray ? "/DeviceGray" : "/DeviceRGB");
  return objects.add_stream(
      concat(image_entries(file.width, file.height, bits, space, sampling), "/Filter/FlateDecode",
             predictor_entries(file.width, colors == PngColors::rgb ? 3 : 1, bits)),
      data);
}

}  // namespace

Object add_pixels(ConstBitmapView pixels, scene::Sampling sampling, Ink ink, ObjectWriter& objects,
                  Task& task) {
  constexpr int alpha_channel = 3;
  const auto width = static_cast<std::size_t>(pixels.width);
  const bool is_filtered = codec::choose_filter(pixels) != codec::RowFilter::none;
  const bool is_opaque = codec::is_opaque(pixels);
  Samples colors(pixels, 0, ink != Ink::color || is_gray(pixels) ? 1 : 3, is_filtered);
  Samples alphas(pixels, alpha_channel, is_opaque ? 0 : 1, is_filtered);
  std::vector<Pixel> row(width + codec::row_slack);
  std::vector<std::uint8_t> rgba(4 * width + codec::row_slack);
  for (int y = 0; y < pixels.height; ++y) {
    task.checkpoint();
    copy_bleeding(pixels, y, row);
    codec::write_rgba(std::span(row).first(width), rgba.data());
    for (std::size_t x = 0; x < width; ++x) {
      rgba[4 * x + alpha_channel] = alpha_of(pixels.row(y)[x]);
    }
    if (ink != Ink::color) {
      apply_ink(ink, std::span(rgba).first(4 * width));
    }
    colors.add_row(rgba);
    alphas.add_row(rgba);
  }
  const std::string mask =
      is_opaque ? "" : concat("/SMask ", reference(alphas.store(sampling, "", objects, task)));
  return colors.store(sampling, mask, objects, task);
}

std::optional<Object> add_image_file(const ImageFile& file, scene::Sampling sampling,
                                     ObjectWriter& objects, Task& task) {
  return file.format == ImageFile::Format::jpeg ? add_jpeg(file, sampling, objects, task)
                                                : add_png(file, sampling, objects, task);
}

}  // namespace panto::pdf
