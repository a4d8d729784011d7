#pragma once

#include <optional>

#include "base/task.hpp"
#include "geometry/culling.hpp"
#include "geometry/path.hpp"
#include "geometry/pen.hpp"
#include "geometry/stroker.hpp"
#include "paint/node_instance.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// In pixels. Finer dashes are drawn as a solid line.
inline constexpr double shortest_dash_period = 0.125;

/// A shape's stroke as it is to be seen: with no detail too fine for the rasteriser. Hairlines
/// become wider and dashes much shorter than a pixel solid, and both fainter.
class VisibleStroke {
 public:
  /// The shape has a stroke.
  VisibleStroke(const scene::Shape& shape, const NodeInstance& instance);

  /// In the space that the pen is measured in.
  const Path& path() const { return moved_ ? *moved_ : own_; }
  bool is_in_own_space() const { return !moved_; }
  const Matrix& device_from_pen() const { return device_from_pen_; }
  const Pen& pen() const { return pen_; }
  /// What the paint's opacity is multiplied by.
  float fade() const { return fade_; }
  /// No wider than a pixel.
  bool is_hairline() const { return is_hairline_; }

 private:
  void even_out();
  void coarsen(double pixels_per_unit, double least_width);

  const Path& own_;
  std::optional<Path> moved_;
  Matrix device_from_pen_;
  Pen pen_;
  float fade_ = 1;
  bool is_hairline_ = false;
};

/// Dashes and strokes paths, keeping its buffers from one to the next.
class StrokeOutliner {
 public:
  explicit StrokeOutliner(Task& task) : task_(task), stroker_(task) {}

  /// In the path's own space, and valid until the next call. `culling` is in the device's.
  const Path& outline(const Path& path, const Pen& pen, const Matrix& device_from_path,
                      const Culling& culling);

 private:
  Task& task_;
  Stroker stroker_;
  Path outline_;
};

}  // namespace panto::paint
