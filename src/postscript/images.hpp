// Sampled images (4.10). In the space that one is drawn in, a unit is one of its pixels.
#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "base/bitmap.hpp"
#include "base/image_file.hpp"
#include "codec/band_compressor.hpp"
#include "codec/pool.hpp"
#include "postscript/definitions.hpp"
#include "scene/node.hpp"

namespace panto::postscript {

/// PostScript can leave a pixel out, but cannot let anything shine through one.
enum class Transparency : std::uint8_t { none, holes, partial };

Transparency transparency_of(ConstBitmapView pixels, const Task& task);

/// Some rows of an image, compressed.
using Strip = codec::CompressedBand;

/// For any number of threads at once.
class StripMaker {
 public:
  StripMaker();

  /// Of opaque rows. Only the last strip of an image `is_last`.
  Strip make(ConstBitmapView rows, bool is_last);

 private:
  codec::Pool<codec::BandCompressor> compressors_;
};

/// Turns pixels into what they look like on white paper.
void lay_on_paper(BitmapView pixels, float opacity = 1);

/// These give the program text that draws the image, which changes the colour space. Pixels that
/// are partly transparent are laid on paper, and so are all with an `opacity` below 1.
std::string define_image(ConstBitmapView pixels, Transparency transparency, float opacity,
                         scene::Sampling sampling, Definitions& definitions);
/// As it is stored, not yet turned upright.
std::string define_jpeg(const ImageFile& file, scene::Sampling sampling, Definitions& definitions);

/// Draws an image that covers `box`, and that the interpreter need not keep.
void draw_strips(std::span<const Strip> strips, const PixelBox& box, pdf::Operators& content);

}  // namespace panto::postscript
