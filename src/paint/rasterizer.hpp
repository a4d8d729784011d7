// Shapes to coverage. Cairo converts the edges; it gets only straight ones, near the area wanted.
#pragma once

#include <optional>

#include "base/task.hpp"
#include "geometry/path.hpp"
#include "geometry/pen.hpp"
#include "geometry/polygon.hpp"
#include "paint/coverage.hpp"
#include "paint/outliner.hpp"
#include "paint/scan.hpp"

namespace panto::paint {

/// A path's inside or its stroke, on the device.
struct StyledPath {
  const Path& path;
  Matrix device_from_path;
  FillRule rule = FillRule::nonzero;
  /// Null for the inside.
  const Pen* pen = nullptr;
  bool antialias = true;
};

/// The box that a path fills, if it is an upright rectangle.
std::optional<Box> as_upright_box(const StyledPath& styled);

class Rasterizer {
 public:
  /// The most pixels that an area may have along either side.
  static constexpr int longest_side = 8192;

  explicit Rasterizer(Task& task) : task_(task), outliner_(task), scanner_(task) {}

  /// Within `area`, and valid until the next call.
  Coverage cover(const StyledPath& styled, const PixelBox& area);

 private:
  Task& task_;
  StrokeOutliner outliner_;
  Scanner scanner_;
  Polygon polygon_;
};

}  // namespace panto::paint
