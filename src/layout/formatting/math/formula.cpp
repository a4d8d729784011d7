// The formatting context of a formula, and the boxes around its elements' content.
#include <algorithm>
#include <utility>

#include "base/nesting.hpp"
#include "layout/formatting/alignment.hpp"
#include "layout/formatting/math/constants.hpp"
#include "layout/formatting/math/schemata.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

MathBox lay_out_math_content(LayoutState& state, const MathNode& node, const Stretch& stretch) {
  switch (node.schema) {
    case MathSchema::token:
      return lay_out_token(state, node, stretch);
    case MathSchema::space:
      return lay_out_space(node);
    case MathSchema::padded:
      return lay_out_padded(state, node, stretch);
    case MathSchema::fraction:
      return lay_out_fraction(state, node, stretch);
    case MathSchema::square_root:
    case MathSchema::root:
      return lay_out_radical(state, node);
    case MathSchema::scripts:
      return lay_out_scripts(state, node, stretch);
    case MathSchema::under_over:
      return lay_out_under_over(state, node, stretch);
    default:
      return lay_out_math_row(state, node, stretch);
  }
}

// Section 3.5.1 centres a table on the math axis.
MathBox lay_out_foreign_box(LayoutState& state, const CssBox& box) {
  const ContainingBlock container{outer_widths(state, box).max_content};
  BoxFragmentPtr fragment = lay_out_to_fit(state, box, container);
  const double baseline =
      box.styled.tag() == dom::Tag::math_mtable
          ? fragment->size.height / 2 + MathConstants(box)[text::MathConstant::axis_height]
          : fragment->first_baseline.value_or(fragment->size.height);
  return margin_box_of(std::move(fragment), baseline);
}

MathBox lay_out_math_element(LayoutState& state, const MathNode& node, const Stretch& stretch) {
  const CssBox& box = node.box;
  const MathBox content = lay_out_math_content(state, node, stretch);
  state.budget().count_instances(1 + content.fragments.size(), box.position());
  BoxFragment fragment = start_fragment(box, {});
  const Edges edges = fragment.border_padding();
  fragment.size = {border_box_size(box, box.style().width(), std::nullopt, horizontal(edges))
                       .value_or(std::max(0.0, content.width) + horizontal(edges)),
                   border_box_size(box, box.style().height(), std::nullopt, vertical(edges))
                       .value_or(std::max(0.0, content.height()) + vertical(edges))};
  fill_fragment(fragment, content, 0);
  MathBox outer = margin_box_of(share(std::move(fragment)), edges.top + content.ascent);
  outer.italic_correction = content.italic_correction;
  return outer;
}

// How much of the free space comes before the content. A cell's anonymous row obeys `text-align`.
double share_before_formula(const CssBox& box) {
  if (!box.is_anonymous) {
    return box.style().display() == style::Display::block_math ? 0.5 : 0;
  }
  const double share = left_share(box, box.style().text_align());
  return box.is_rtl() ? 1 - share : share;
}

// A formula does not break across lines.
IntrinsicSizes formula_widths(LayoutState& state, const CssBox& box) {
  const double width = std::max(0.0, lay_out_math_content(state, analyse_formula(box), {}).width);
  return {width, width};
}

BoxFragment lay_out_formula(LayoutState& state, const CssBox& box, const ConstraintSpace& space) {
  const MathBox content = lay_out_math_content(state, analyse_formula(box), {});
  BoxFragment fragment = start_fragment(box, space);
  fragment.size.height =
      height_sizing(box, space)
          .apply(std::max(0.0, content.height()) + vertical(fragment.border_padding()));
  const double free_space = std::max(0.0, fragment.content_width() - content.width);
  fill_fragment(fragment, content, free_space * share_before_formula(box));
  return fragment;
}

}  // namespace

const FormattingContext math_formatting_context{formula_widths, lay_out_formula};

MathBox lay_out_math_node(LayoutState& state, const MathNode& node, const Stretch& stretch) {
  require_stack_room(node.box.position());
  state.budget().task().checkpoint();
  if (stretch && node.is_operator()) {
    return lay_out_math_element(state, node, stretch);
  }
  if (!node.unstretched) {
    node.unstretched = node.schema == MathSchema::foreign ? lay_out_foreign_box(state, node.box)
                                                          : lay_out_math_element(state, node, {});
  }
  return *node.unstretched;
}

}  // namespace panto::layout
