#pragma once

#include <optional>

#include "base/task.hpp"
#include "geometry/path.hpp"
#include "geometry/pen.hpp"
#include "geometry/sight.hpp"
#include "geometry/stroker.hpp"
#include "paint/place.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// A shape's path in the space that its pen is measured in.
class StrokeSpace {
 public:
  /// The shape has a stroke.
  StrokeSpace(const scene::Shape& shape, const Place& place);

  const Path& path() const { return in_host_ ? *in_host_ : own_; }
  const Matrix& device_from_pen() const { return device_from_pen_; }

 private:
  const Path& own_;
  std::optional<Path> in_host_;
  Matrix device_from_pen_;
};

/// A pen that looks like a given one at some scale, but has no detail too fine for the rasteriser.
struct VisiblePen {
  Pen pen;
  /// What its paint's opacity is multiplied by.
  float fade = 1;
};

/// Hairlines become wider and dashes much shorter than a pixel solid, and both fainter.
VisiblePen visible_pen(const Pen& pen, double pixels_per_unit);

/// Dashes and strokes paths, keeping its buffers from one to the next.
class Outliner {
 public:
  explicit Outliner(Task& task) : task_(task), stroker_(task) {}

  /// In the path's own space, and valid until the next call. `sight` is in the device's.
  const Path& outline(const Path& path, const Pen& pen, const Matrix& device_from_path,
                      const Sight& sight);

 private:
  Task& task_;
  Stroker stroker_;
  Path outline_;
};

}  // namespace panto::paint
