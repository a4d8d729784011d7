#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "plain_svg/graphic.hpp"
#include "plain_svg/paints.hpp"

namespace panto::plain_svg {

/// A shape is one element, unless its stroke needs what SVG 1.1 lacks and is drawn by another.
class ShapeWriter {
 public:
  /// `output` is the precision of the canvas.
  ShapeWriter(const Context& context, PaintWriter& paints, const Precision& output)
      : context_(context), paints_(paints), output_(output) {}

  Graphic write(const scene::Shape& original, const Space& space);

 private:
  Graphic write_plainly(const scene::Shape& shape, const Space& space);
  Graphic write_stroke(const scene::Shape& shape, const Space& space);
  Graphic write_own_stroke(const Path& path, const scene::Shape& shape, const Space& space);
  Tag geometry_of(const Path& path);

  const Context& context_;
  PaintWriter& paints_;
  Precision output_;
  std::unordered_map<const Path*, std::string> shared_paths_;
};

/// The shape with a non-scaling stroke turned into one that scales, if that can look the same.
scene::Shape with_scaling_stroke(scene::Shape shape, const Matrix& host_from_user);

}  // namespace panto::plain_svg
