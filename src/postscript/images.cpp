#include "postscript/images.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <string_view>
#include <vector>

#include "base/strings.hpp"
#include "codec/zlib_stream.hpp"
#include "geometry/matrix.hpp"

namespace panto::postscript {
namespace {

constexpr unsigned full_level = 255;

/// The colour that stands for a hole (4.10.6), and the one that real pixels of it get instead.
constexpr Pixel hole_color = pack_pixel(253, 254, 253, full_level);
constexpr Pixel nearly_hole_color = pack_pixel(253, 254, 254, full_level);
constexpr std::string_view hole_entries = "/ImageType 4/MaskColor[253 254 253]";

void mark_holes(BitmapView pixels) {
  for (int y = 0; y < pixels.height; ++y) {
    for (Pixel& pixel : pixels.row(y)) {
      pixel = alpha_of(pixel) == 0 ? hole_color : pixel == hole_color ? nearly_hole_color : pixel;
    }
  }
}

struct ImageLayout {
  int width = 0;
  int height = 0;
  bool is_gray = false;
  bool has_holes = false;
  scene::Sampling sampling = scene::Sampling::nearest;
};

std::string image_operator(const ImageLayout& layout, std::string_view source) {
  const bool is_smooth = layout.sampling == scene::Sampling::smooth && !layout.has_holes;
  return concat(layout.is_gray ? "/DeviceGray setcolorspace<</Decode[0 1]"
                               : "/DeviceRGB setcolorspace<</Decode[0 1 0 1 0 1]",
                layout.has_holes ? hole_entries : "/ImageType 1", "/Width ",
                std::to_string(layout.width), "/Height ", std::to_string(layout.height),
                "/BitsPerComponent 8/ImageMatrix[1 0 0 1 0 0]",
                is_smooth ? "/Interpolate true" : "", "/DataSource ", source, ">>image");
}

/// Each row starts with the number of a PNG filter.
std::string inflated_rows(std::string_view file, int width) {
  return concat(file, "<</Predictor 15/Colors 3/Columns ", std::to_string(width),
                ">>/FlateDecode filter");
}

}  // namespace

Transparency transparency_of(ConstBitmapView pixels, const Task& task) {
  bool has_holes = false;
  for (int y = 0; y < pixels.height; ++y) {
    task.checkpoint();
    for (const Pixel pixel : pixels.row(y)) {
      if (alpha_of(pixel) != 0 && alpha_of(pixel) != full_level) {
        return Transparency::partial;
      }
      has_holes = has_holes || alpha_of(pixel) == 0;
    }
  }
  return has_holes ? Transparency::holes : Transparency::none;
}

StripMaker::StripMaker()
    : compressors_([] { return std::make_unique<codec::BandCompressor>(Compression::standard); }) {}

Strip StripMaker::make(ConstBitmapView rows, bool is_last) {
  Strip strip;
  compressors_.lend([&](codec::BandCompressor& compressor) {
    strip = compressor.compress(rows, codec::ColorType::rgb,
                                is_last ? codec::StreamEnd::closed : codec::StreamEnd::open);
  });
  return strip;
}

void lay_on_paper(BitmapView pixels, float opacity) {
  const auto weight = static_cast<unsigned>(std::lround(opacity * 256));
  for (int y = 0; y < pixels.height; ++y) {
    for (Pixel& pixel : pixels.row(y)) {
      const unsigned alpha = alpha_of(pixel);
      const auto on_white = [=](unsigned level) {
        return full_level - ((alpha - level) * weight + 128) / 256;
      };
      pixel = pack_pixel(on_white(red_of(pixel)), on_white(green_of(pixel)),
                         on_white(blue_of(pixel)), full_level);
    }
  }
}

std::string define_image(ConstBitmapView pixels, Transparency transparency, float opacity,
                         scene::Sampling sampling, Definitions& definitions) {
  constexpr int strip_pixels = 1 << 18;
  const bool has_holes = transparency == Transparency::holes && opacity == 1;
  const int rows = std::max(1, strip_pixels / pixels.width);
  std::vector<Strip> strips((pixels.height - 1) / rows + 1);
  StripMaker maker;
  definitions.program().task().for_each(strips.size(), [&](std::size_t index) {
    const int top = static_cast<int>(index) * rows;
    Bitmap part =
        Bitmap::copy_of(pixels.part(0, top, pixels.width, std::min(rows, pixels.height - top)));
    if (has_holes) {
      mark_holes(part.view());
    } else {
      lay_on_paper(part.view(), opacity);
    }
    strips[index] = maker.make(part.view(), index + 1 == strips.size());
  });
  return image_operator(
      {.width = pixels.width,
       .height = pixels.height,
       .has_holes = has_holes,
       .sampling = sampling},
      inflated_rows(definitions.add_data(codec::zlib_stream(strips)), pixels.width));
}

std::string define_jpeg(const ImageFile& file, scene::Sampling sampling, Definitions& definitions) {
  return image_operator(
      {.width = file.width, .height = file.height, .is_gray = file.is_gray, .sampling = sampling},
      concat(definitions.add_data(file.bytes), "/DCTDecode filter"));
}

void draw_strips(std::span<const Strip> strips, const PixelBox& box, pdf::Operators& content) {
  content.write("save");
  define_data("strips", codec::zlib_stream(strips), content);
  content.transform(translation(box.left, box.top));
  content.write(image_operator({box.width(), box.height()}, inflated_rows("strips", box.width())));
  content.write("restore");
}

}  // namespace panto::postscript
