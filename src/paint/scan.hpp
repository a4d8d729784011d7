// Handing a polygon to Cairo's scan converter in the form that costs it least.
#pragma once

#include "base/task.hpp"
#include "geometry/polygon.hpp"
#include "paint/canvas.hpp"

namespace panto::paint {

struct ScanMode {
  FillRule rule = FillRule::nonzero;
  bool antialias = true;
};

/// Writes the polygon's coverage of `box` to `alphas`, which are zero and whose rows start at
/// multiples of four bytes. The polygon is used up.
void scan(Polygon& polygon, ScanMode mode, const PixelBox& box, PixelView<Alpha> alphas,
          const Task& task);

}  // namespace panto::paint
