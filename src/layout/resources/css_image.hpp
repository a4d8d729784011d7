// The layers of `background` and `mask` (CSS Backgrounds 3, section 2).
#pragma once

#include "layout/core/context.hpp"

namespace panto::layout {

struct ImageLayer {
  const style::Image& image;
  const style::ImageSize& size;
  const style::LengthPair& position;
  style::ImageRepeat repeat;
};

/// The layer, sized and positioned in `area`, repeated over `painted` and cut to it.
scene::NodePtr lay_out_image_layer(Context& context, const style::ComputedStyle& style,
                                   const ImageLayer& layer, const Box& area, const Box& painted);

/// All layers of `background-image`, for a box without borders or padding.
scene::NodePtr lay_out_backgrounds(Context& context, const StyledElement& styled, const Box& box);

}  // namespace panto::layout
