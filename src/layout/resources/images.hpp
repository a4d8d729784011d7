// Raster and SVG images, for `image`, `feImage`, `img` and CSS.
#pragma once

#include <optional>
#include <string>

#include "base/url.hpp"
#include "layout/coordinates/view_box.hpp"
#include "layout/core/assets.hpp"

namespace panto::layout {

/// What an image says of its own size (CSS Images Level 3, section 4.1).
struct NaturalDimensions {
  std::optional<double> width;
  std::optional<double> height;
  /// Width over height.
  std::optional<double> ratio;
};

/// CSS Images Level 3's default sizing algorithm (section 4.3.1).
Size concrete_size(const NaturalDimensions& natural, std::optional<double> width,
                   std::optional<double> height, Size fallback = {300, 150});

struct ImageResource {
  Asset asset;
  /// Of the URL; it may choose a view of an SVG image.
  std::string fragment;
  NaturalDimensions natural;
};

/// Like `split_url`, but a `data:` URL of SVG may hold a bare "#", as in `fill='#fff'`.
UrlParts split_image_url(std::string_view url);

/// Nothing for an asset that failed to load.
std::optional<ImageResource> describe_picture(Context& context, const Asset& asset,
                                              std::string fragment);

/// The picture fitted into `box` and cut to it, sampled as the style's `image-rendering` says.
scene::NodePtr lay_out_picture(Context& context, const ImageResource& picture, const Box& box,
                               const AspectRatio& ratio, const style::ComputedStyle& style);

}  // namespace panto::layout
