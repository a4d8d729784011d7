#include "layout/formatting/orthogonal_flow.hpp"

#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

// Section 7.3.1: where the containing block does not limit the lines, the viewport does.
ConstraintSpace space_across(LayoutState& state, const CssBox& inside,
                             const ContainingBlock& container) {
  const Size viewport = inside.styled.inherited.viewport;
  const ContainingBlock turned{
      container.height.value_or(is_vertical(inside) ? viewport.height : viewport.width),
      container.width};
  return {turned, used_width(state, inside, turned, turned.width, AutoWidth::fit_content)};
}

BoxFragmentPtr lay_out_across(LayoutState& state, const CssBox& box,
                              const ContainingBlock& container) {
  const CssBox& inside = state.turned_boxes().inside_of(box);
  ConstraintSpace space = space_across(state, inside, container);
  space.ignores_own_height = true;
  return state.lay_out(inside, space);
}

IntrinsicSizes other_mode_content_widths(LayoutState& state, const CssBox& box) {
  if (!state.turned_boxes().is_orthogonal(box)) {
    return state.content_widths(state.turned_boxes().inside_of(box));
  }
  const BoxFragmentPtr fragment = lay_out_across(state, box, {});
  const double width = fragment->size.height - vertical(fragment->border_padding());
  return {width, width};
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

double orthogonal_width(LayoutState& state, const CssBox& box, const ContainingBlock& container) {
  return lay_out_across(state, box, container)->size.height;
}

}  // namespace panto::layout
