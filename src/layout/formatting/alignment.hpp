// Sharing out free space (CSS Box Alignment Level 3).
#pragma once

#include <cstddef>

#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

/// Which way an axis of a flex container runs. Distances along it are from its flex-start.
struct FlexAxis {
  bool is_horizontal = true;
  /// Whether its flex-start is the end of the writing mode.
  bool is_reversed = false;
  bool is_rtl = false;

  /// Whether its flex-start is the right or the bottom.
  bool runs_backwards() const { return is_reversed != (is_horizontal && is_rtl); }
};

FlexAxis main_axis(const CssBox& container);
FlexAxis cross_axis(const CssBox& container);
/// What `align-self` comes to.
style::Alignment cross_alignment(const CssBox& item, const CssBox& container);

struct Spacing {
  double before = 0;
  double between = 0;
};

/// For `count` things that leave `free_space`, which is negative where they overflow.
Spacing distribute(style::Alignment alignment, double free_space, std::size_t count,
                   const FlexAxis& axis);

}  // namespace panto::layout
