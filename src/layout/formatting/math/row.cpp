// <mrow> and <mpadded> (MathML Core, sections 3.3.1 and 3.3.6).
#include <algorithm>

#include "layout/formatting/math/schemata.hpp"

namespace panto::layout {

StretchTarget stretch_target_among(LayoutState& state, const MathNode& parent,
                                   text::StretchAxis axis) {
  const auto stretches = [axis](const MathNode& child) { return child.stretches(axis); };
  const bool all_stretch = std::ranges::all_of(parent.children, stretches);
  StretchTarget target{axis};
  for (const MathNode& child : parent.children) {
    if (all_stretch || !stretches(child)) {
      const MathBox laid = lay_out_math_node(state, child);
      target = {axis, std::max(target.width, laid.width), std::max(target.ascent, laid.ascent),
                std::max(target.descent, laid.descent)};
    }
  }
  return target;
}

MathBox lay_out_math_row(LayoutState& state, const MathNode& node, const Stretch& stretch) {
  const StretchTarget target =
      stretch ? *stretch : stretch_target_among(state, node, text::StretchAxis::vertical);
  MathBox row;
  double pen = 0;
  for (const MathNode& child : node.children) {
    const MathBox laid = child.stretches(target.axis) ? lay_out_math_node(state, child, target)
                                                      : lay_out_math_node(state, child);
    // An operator's spaces go around the outermost of its embellishments.
    const bool is_spaced = child.is_operator() && !node.is_operator();
    const double em = is_spaced ? child.core_operator->style().font_size().pixels() : 0;
    pen += child.properties.lspace * em;
    row.enclose(laid, {pen, 0});
    pen += laid.width + child.properties.rspace * em;
    row.italic_correction = laid.italic_correction;
  }
  row.width = pen;
  return row;
}

MathBox lay_out_padded(LayoutState& state, const MathNode& node, const Stretch& stretch) {
  const MathBox inner = lay_out_math_row(state, node, stretch);
  const auto size = [&](std::string_view name, double otherwise) {
    const std::optional<double> given = read_math_length(node.box, name, otherwise);
    return given ? std::max(0.0, *given) : otherwise;
  };
  MathBox padded{size("width", inner.width), size("height", inner.ascent),
                 size("depth", inner.descent)};
  padded.place(inner, {size("lspace", 0), -read_math_length(node.box, "voffset", 0).value_or(0)});
  return padded;
}

}  // namespace panto::layout
