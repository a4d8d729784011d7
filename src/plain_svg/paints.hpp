#pragma once

#include <optional>
#include <string>

#include "plain_svg/gradients.hpp"

namespace panto::plain_svg {

/// Fills and strokes as presentation attributes.
class PaintWriter {
 public:
  explicit PaintWriter(const Context& context) : context_(context), gradients_(context) {}

  /// The shape's path is left aside, and its stroke scales. For `object_box`, see GradientWriter.
  Style style_of(const scene::Shape& shape, const Space& space,
                 const std::optional<Box>& object_box = std::nullopt);

 private:
  std::string url_of(const scene::Pattern& pattern, const Space& space);

  const Context& context_;
  GradientWriter gradients_;
};

/// The same paint for a shape that is moved into another space.
scene::Paint moved_paint(scene::Paint paint, const Matrix& new_from_old);

}  // namespace panto::plain_svg
