// CSS Flexible Box Layout Level 1, section 9.7.
#pragma once

#include <span>
#include <vector>

#include "base/task.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {

/// One item along the main axis. Sizes are of its border box.
struct FlexLength {
  double base = 0;
  /// Only its limits count.
  SizingProperties sizing;
  double border_padding = 0;
  double grow = 0;
  double shrink = 1;

  double hypothetical() const { return sizing.clamp(base); }
};

/// The sizes of a line's items, which have `available` among them.
std::vector<double> resolve_flexible_lengths(std::span<const FlexLength> items, double available,
                                             const Task& task);

}  // namespace panto::layout
