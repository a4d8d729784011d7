// The layout algorithms of MathML Core, section 3. Each gives an element's content.
#pragma once

#include <optional>

#include "layout/formatting/layout_state.hpp"
#include "layout/formatting/math/math_node.hpp"

namespace panto::layout {

/// What an embellished operator is asked to cover.
struct StretchTarget {
  text::StretchAxis axis = text::StretchAxis::vertical;
  double width = 0;
  double ascent = 0;
  double descent = 0;
};

using Stretch = std::optional<StretchTarget>;

/// The size of the children that do not stretch along `axis`, or of all if all do.
StretchTarget stretch_target_among(LayoutState& state, const MathNode& parent,
                                   text::StretchAxis axis);

/// The margin box of any node. Only an embellished operator heeds `stretch`.
MathBox lay_out_math_node(LayoutState& state, const MathNode& node, const Stretch& stretch = {});

MathBox lay_out_token(LayoutState& state, const MathNode& node, const Stretch& stretch);
MathBox lay_out_space(const MathNode& node);
MathBox lay_out_math_row(LayoutState& state, const MathNode& node, const Stretch& stretch);
MathBox lay_out_padded(LayoutState& state, const MathNode& node, const Stretch& stretch);
MathBox lay_out_fraction(LayoutState& state, const MathNode& node, const Stretch& stretch);
MathBox lay_out_radical(LayoutState& state, const MathNode& node);
MathBox lay_out_scripts(LayoutState& state, const MathNode& node, const Stretch& stretch);
MathBox lay_out_under_over(LayoutState& state, const MathNode& node, const Stretch& stretch);

}  // namespace panto::layout
