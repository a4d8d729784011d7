// <mrow> and <mpadded> (MathML Core, sections 3.3.1 and 3.3.6).
#include <algorithm>

#include "layout/formatting/math/schemata.hpp"

namespace panto::layout {
namespace {

bool stretches_vertically(const MathNode& node) {
  return node.stretches(text::StretchAxis::vertical);
}

// The height of the children that do not stretch, or of all if all do.
StretchTarget row_stretch_target(LayoutState& state, const MathNode& row) {
  const bool all_stretch = std::ranges::all_of(row.children, stretches_vertically);
  StretchTarget target;
  for (const MathNode& child : row.children) {
    if (all_stretch || !stretches_vertically(child)) {
      const MathBox laid = lay_out_math_node(state, child);
      target.ascent = std::max(target.ascent, laid.ascent);
      target.descent = std::max(target.descent, laid.descent);
    }
  }
  return target;
}

}  // namespace

MathBox lay_out_math_row(LayoutState& state, const MathNode& node, const Stretch& stretch) {
  const StretchTarget target = stretch ? *stretch : row_stretch_target(state, node);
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
