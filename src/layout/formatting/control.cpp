// Form controls. Their first child, if they have any, is shown; the others only ask for room.
#include <algorithm>
#include <cmath>

#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

IntrinsicSizes control_content_widths(LayoutState& state, const CssBox& box) {
  if (box.natural.width) {
    return {*box.natural.width, *box.natural.width};
  }
  double width = 0;
  for (const CssBox* child : box.children) {
    width = std::max(width, outer_widths(state, *child).max_content);
  }
  // A select is as wide as its widest option, in whole pixels.
  width = box.children.size() > 1 ? std::ceil(width - layout_unit) : width;
  return {width, width};
}

BoxFragment lay_out_control(LayoutState& state, const CssBox& box, const ConstraintSpace& space) {
  BoxFragment fragment = start_fragment(box, space);
  const Edges frame = fragment.border_padding();
  const SizingProperties sizing = height_sizing(box, space);
  if (box.children.empty()) {
    fragment.size.height = sizing.apply(box.natural.height.value_or(0) + vertical(frame));
    if (box.widget) {
      const bool is_swatch = box.widget->kind == Widget::Kind::color_swatch;
      fragment.first_baseline = fragment.last_baseline =
          fragment.size.height - (is_swatch ? frame.bottom + Widget::swatch_inset.height : 0);
    }
    return fragment;
  }
  const CssBox& child = *box.children.front();
  const ContainingBlock inside{fragment.content_width(), definite_content_height(sizing, frame)};
  const BoxFragmentPtr inner = state.lay_out(
      child, {inside, used_width(state, child, inside, inside.width, AutoWidth::stretch)});
  fragment.size.height =
      sizing.apply(box.natural.height.value_or(inner->size.height) + vertical(frame));
  const bool is_centred = child.style().align_self().align != style::Align::start;
  const double free_space = fragment.size.height - vertical(frame) - inner->size.height;
  const double top = frame.top + (is_centred ? free_space / 2 : 0);
  fragment.children.push_back({{frame.left, top}, inner});
  // A text area stands on its bottom edge.
  if (inner->first_baseline && child.kind == BoxKind::block && !box.clips_overflow()) {
    fragment.first_baseline = fragment.last_baseline = top + *inner->first_baseline;
  }
  return fragment;
}

}  // namespace

const FormattingContext control_content{control_content_widths, lay_out_control};

}  // namespace panto::layout
