// <msqrt> and <mroot> (MathML Core, section 3.3.3).
#include <algorithm>

#include "layout/formatting/math/constants.hpp"
#include "layout/formatting/math/schemata.hpp"
#include "layout/formatting/math/stretched_glyph.hpp"

namespace panto::layout {
namespace {

struct Radical {
  MathBox whole;
  double sign_height = 0;
};

// As in Chromium, the top of the sign and the middle of the bar lie at the top of the gap.
Radical with_radical_sign(LayoutState& state, const CssBox& box, const MathBox& base) {
  using enum text::MathConstant;
  const MathConstants constants(box);
  const double thickness = constants[radical_rule_thickness];
  const double top =
      base.ascent + constants.by_style(radical_vertical_gap, radical_display_style_vertical_gap);
  const std::optional<StretchyGlyph> glyph = StretchyGlyph::of(state.budget(), box, U'√');
  const MathBox sign =
      glyph ? glyph->stretched_to(text::StretchAxis::vertical, thickness + top + base.descent)
            : MathBox{};

  MathBox whole{.width = sign.width + base.width,
                .ascent = top + thickness + constants[radical_extra_ascender],
                .descent = std::max(base.descent, sign.height() - top - thickness)};
  whole.place(sign, {0, sign.ascent - top});
  whole.place(base, {sign.width, 0});
  whole.place(bar_of(box, {base.width, thickness}), {sign.width, -top});
  return {whole, sign.height()};
}

MathBox with_radical_index(const CssBox& box, const Radical& radical, const MathBox& index) {
  using enum text::MathConstant;
  const MathConstants constants(box);
  const double before = std::max(0.0, constants[radical_kern_before_degree]);
  const double after = std::max(-index.width, constants[radical_kern_after_degree]);
  const double raise = constants[radical_degree_bottom_raise_percent] * radical.sign_height;
  MathBox root;
  root.enclose(radical.whole, {before + index.width + after, 0});
  root.enclose(index, {before, radical.whole.descent - raise - index.descent});
  return root;
}

}  // namespace

MathBox lay_out_radical(LayoutState& state, const MathNode& node) {
  if (node.schema == MathSchema::square_root) {
    return with_radical_sign(state, node.box, lay_out_math_row(state, node, {})).whole;
  }
  const MathBox base = lay_out_math_node(state, node.children[0]);
  return with_radical_index(node.box, with_radical_sign(state, node.box, base),
                            lay_out_math_node(state, node.children[1]));
}

}  // namespace panto::layout
