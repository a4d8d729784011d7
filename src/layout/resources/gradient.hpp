// `linearGradient` and `radialGradient` (SVG 2, section 13.2).
#pragma once

#include <optional>
#include <unordered_map>

#include "layout/core/attributes.hpp"
#include "layout/core/budget.hpp"

namespace panto::layout {

/// All of a gradient that does not depend on the shape that it paints.
struct GradientDefinition {
  Size viewport;
  Units units = Units::bounding_box;
  /// Under bounding-box units, for the unit square. Nothing calls for the fallback.
  std::optional<scene::PaintSource> source;
};

/// Resolves each gradient once, for as long as the viewport stays the same.
class GradientCache {
 public:
  /// Nothing where the gradient cannot be used for a shape with this fill box.
  std::optional<scene::PaintSource> paint(const StyledElement& gradient, const Box& box,
                                          Budget& budget);

 private:
  std::unordered_map<const dom::Element*, GradientDefinition> gradients_;
};

}  // namespace panto::layout
