// The size and place of an absolutely positioned box (CSS Positioned Layout Level 3, section 4).
#pragma once

#include "layout/formatting/layout_state.hpp"

namespace panto::layout {

/// Where a box would have been, had it stayed in the flow.
struct StaticPosition {
  /// Its corner on the sides where the parent's lines and blocks start.
  Point corner;
  const CssBox* parent = nullptr;
  Box parent_content;
};

struct AbsoluteContainer {
  Box area;
  /// The box that it comes from, whose direction says which inset gives way.
  const CssBox* box = nullptr;
};

/// Nothing stands for `auto`.
Sides<std::optional<double>> insets_of(const CssBox& box, Size container);

/// The offset is in the space that `container` and `position` share.
ChildFragment lay_out_absolute(LayoutState& state, const CssBox& box,
                               const AbsoluteContainer& container, const StaticPosition& position);

}  // namespace panto::layout
