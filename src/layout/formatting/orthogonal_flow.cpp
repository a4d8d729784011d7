#include "layout/formatting/orthogonal_flow.hpp"

#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// Section 7.3.1: where the containing block does not limit the lines, the viewport does.
ConstraintSpace space_across(LayoutState& state, const CssBox& inside,
                             const ContainingBlock& container) {
  const Size viewport = inside.styled.inherited.viewport;
  const ContainingBlock turned{
      container.height.value_or(inside.is_vertical() ? viewport.height : viewport.width),
      container.width};
  // The height of a flex or grid container comes from its items, whose percentages count as `auto`.
  if (!container.height && inside.role == BoxRole::atomic) {
    const double room = turned.width - horizontal(inside.margins(container.width));
    const IntrinsicSizes widths = intrinsic_widths(state, inside, {0, container.width});
    return {turned, width_sizing(state, inside, std::nullopt).apply(fit_content(widths, room))};
  }
  return {turned, used_width(state, inside, turned, turned.width, AutoWidth::fit_content)};
}

IntrinsicSizes other_mode_content_widths(LayoutState& state, const CssBox& box) {
  return state.turned_boxes().is_orthogonal(box)
             ? orthogonal_content_widths(state, box, {}, std::nullopt)
             : state.content_widths(state.turned_boxes().inside_of(box));
}

BoxFragment lay_out_other_mode(LayoutState& state, const CssBox& box,
                               const ConstraintSpace& space) {
  TurnedBoxes& boxes = state.turned_boxes();
  const CssBox& inside = boxes.inside_of(box);
  ConstraintSpace own = space;
  if (boxes.is_orthogonal(box)) {
    own = space_across(state, inside, space.container);
    own.width = space.height.value_or(own.width);
    own.height = space.width;
  }
  return boxes.to_outside(box, *state.lay_out(inside, own));
}

}  // namespace

const FormattingContext other_writing_mode{other_mode_content_widths, lay_out_other_mode};

IntrinsicSizes orthogonal_content_widths(LayoutState& state, const CssBox& box,
                                         const ContainingBlock& container,
                                         std::optional<double> stretched_height) {
  const CssBox& inside = state.turned_boxes().inside_of(box);
  ConstraintSpace space = space_across(state, inside, container);
  space.width = stretched_height.value_or(space.width);
  space.ignores_own_height = true;
  const BoxFragmentPtr fragment = state.lay_out(inside, space);
  const double width = fragment->size.height - vertical(fragment->border_padding());
  return {width, width};
}

}  // namespace panto::layout
