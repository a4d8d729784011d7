// Preferred aspect ratios (CSS Box Sizing Level 4, section 4).
#pragma once

#include <optional>

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// Turns one size of a border box into the other.
struct PreferredRatio {
  double width_over_height = 1;
  /// What lies outside the box that has the ratio.
  Size edges;

  double width_for(double height) const;
  double height_for(double width) const;
};

/// From `aspect-ratio`, or else the natural one.
std::optional<PreferredRatio> preferred_ratio(const CssBox& box, double container_width);

}  // namespace panto::layout
