#pragma once

#include <string>
#include <unordered_map>

#include "panto/pages.hpp"
#include "plain_svg/graphic.hpp"

namespace panto::plain_svg {

/// Raster images as `data:` URLs of PNG or JPEG, the two kinds that SVG 1.1 asks of readers.
class ImageWriter {
 public:
  ImageWriter(const Context& context, ImageData data) : context_(context), data_(data) {}

  Graphic write(const scene::Image& image);
  /// The picture as it is shown, upright.
  std::string upright_url(const scene::Image& image) const;

 private:
  const ImageFile* file_to_keep(const scene::Image& image) const;
  Tag image_tag(const scene::Image& image) const;

  const Context& context_;
  ImageData data_;
  std::unordered_map<const Bitmap*, std::string> shared_;
};

/// An `image` with one unit to each pixel.
Tag png_image_tag(const Bitmap& bitmap, const Task& task);

/// For an `image`, a `use` of one, or an `feImage`.
void set_sampling(scene::Sampling sampling, Tag& tag);

}  // namespace panto::plain_svg
