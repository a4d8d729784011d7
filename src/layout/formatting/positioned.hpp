// Relative and absolute positioning (CSS Positioned Layout Level 3).
#pragma once

#include "layout/box_tree/css_box.hpp"

namespace panto::layout::html {

/// How far `position: relative` moves the box.
Point relative_shift(const CssBox& box, Size container);

/// Where a box would have been, had it stayed in the flow.
struct StaticPosition {
  /// Its top corner on the side where lines start.
  Point corner;
  const CssBox* parent = nullptr;
  /// The parent's content box.
  Box room;
};

/// Lays out an absolutely positioned box. Its offset is in the space that `container` is in.
Fragment::Child place_absolute(Context& context, const CssBox& box, const Box& container,
                               const StaticPosition& place);

}  // namespace panto::layout::html
