// CSS images, and the layers of `background` and `mask` (CSS Backgrounds 3, section 2).
#pragma once

#include <cstddef>
#include <optional>

#include "layout/resources/images.hpp"

namespace panto::layout {

/// Nothing for `none`, and for an image that cannot be had.
std::optional<NaturalDimensions> measure_css_image(ImageCache& images, const style::Image& image);

/// Stretched from the origin to `size`.
scene::NodePtr lay_out_css_image(ImageCache& images, const StyledElement& styled,
                                 const style::Image& image, Size size);

/// How tiles lie along one axis.
struct TileRow {
  double start = 0;
  double size = 0;
  /// From one tile to the next; nothing for a single tile.
  std::optional<double> period;
};

/// A tile whose corner is at the origin, repeated over `painted` and cut to it.
scene::NodePtr repeat_tile(scene::NodePtr tile, const TileRow& x, const TileRow& y, Box painted);

struct ImageLayer {
  const style::Image& image;
  const style::ImageSize& size;
  style::LengthPair position;
  style::ImageRepeat repeat;
};

/// The layer, sized and positioned in `area`, repeated over `painted` and cut to it.
scene::NodePtr lay_out_image_layer(ImageCache& images, const StyledElement& styled,
                                   const ImageLayer& layer, const Box& area, const Box& painted);

/// Counted from the topmost.
ImageLayer background_layer(const style::ComputedStyle& style, std::size_t index);

}  // namespace panto::layout
