// The layers of `background` and `mask` (CSS Backgrounds 3, section 2).
#pragma once

#include "layout/resources/images.hpp"

namespace panto::layout {

struct ImageLayer {
  const style::Image& image;
  const style::ImageSize& size;
  const style::LengthPair& position;
  style::ImageRepeat repeat;
};

/// The layer, sized and positioned in `area`, repeated over `painted` and cut to it.
scene::NodePtr lay_out_image_layer(ImageCache& images, const style::ComputedStyle& style,
                                   const ImageLayer& layer, const Box& area, const Box& painted);

/// Counted from the topmost.
ImageLayer background_layer(const style::ComputedStyle& style, std::size_t index);

}  // namespace panto::layout
