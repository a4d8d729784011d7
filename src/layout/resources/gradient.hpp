// `linearGradient` and `radialGradient` (SVG 2, section 13.2).
#pragma once

#include <optional>

#include "layout/core/attributes.hpp"

namespace panto::layout {

/// All of a gradient that does not depend on the shape that it paints.
struct ResolvedGradient {
  Size viewport;
  Units units = Units::bounding_box;
  /// Under bounding-box units, for the unit square. Nothing calls for the fallback.
  std::optional<scene::PaintSource> source;
};

/// Nothing where the gradient cannot be used for a shape with this fill box.
std::optional<scene::PaintSource> gradient_paint(Context& context, const StyledElement& gradient,
                                                 const Box& box);

/// Transparent if the gradient's matrix is singular.
scene::PaintSource checked_paint(scene::Gradient gradient);

}  // namespace panto::layout
