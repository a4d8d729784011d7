// Relative and absolute positioning (CSS Positioned Layout Level 3).
#pragma once

#include "layout/html/css_box.hpp"

namespace panto::layout::html {

/// How far `position: relative` moves the box.
Point relative_shift(const CssBox& box, Size container);

/// Where a box would have been, had it stayed in the flow.
struct StaticPlace {
  /// Its top corner on the side where lines start.
  Point corner;
  const CssBox* parent = nullptr;
  /// The parent's content box.
  Box room;
};

/// Lays out an absolutely positioned box. Its offset is in the space that `container` is in.
Piece::Child place_absolute(Context& context, const CssBox& box, const Box& container,
                            const StaticPlace& place);

}  // namespace panto::layout::html
