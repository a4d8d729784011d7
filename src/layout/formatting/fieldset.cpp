// A fieldset whose children are its rendered legend and its content (HTML, section 15.3.12).
#include <algorithm>

#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

IntrinsicSizes fieldset_content_widths(LayoutState& state, const CssBox& box) {
  const IntrinsicSizes legend = outer_widths(state, *box.children.front());
  const IntrinsicSizes content = outer_widths(state, *box.children.back());
  return {std::max(legend.min_content, content.min_content),
          std::max(legend.max_content, content.max_content)};
}

// From the left of the fieldset's content box.
double legend_indent(const CssBox& fieldset, const BoxFragment& legend, double room) {
  const Sides<std::optional<double>> margins = computed_margins(legend.box->style(), room);
  const double free_space =
      room - legend.size.width - margins.left.value_or(0) - margins.right.value_or(0);
  double share = fieldset.is_rtl() ? 1 : 0;
  if (!margins.left || !margins.right) {
    share = margins.left ? 0 : (margins.right ? 1 : 0.5);
  }
  return margins.left.value_or(0) + std::max(0.0, free_space) * share;
}

BoxFragment lay_out_fieldset(LayoutState& state, const CssBox& box, const ConstraintSpace& space) {
  BoxFragment fragment = start_fragment(box, space);
  const Edges frame = fragment.border_padding();
  const double room = fragment.content_width();
  const BoxFragmentPtr legend = lay_out_to_fit(state, *box.children.front(), {room});

  // The legend and the border are centred on each other.
  const double overhang = (legend->size.height - fragment.border.top) / 2;
  const double legend_top = std::max(0.0, -overhang);
  const double legend_bottom = legend_top + legend->size.height + legend->box->margins(room).bottom;
  const double top = std::max(fragment.border.top, legend_bottom) + fragment.padding.top;
  fragment.caption_room.top = std::max(0.0, overhang);

  const SizingProperties sizing = height_sizing(box, space);
  const std::optional<double> height =
      definite_content_height(sizing, {.top = top, .bottom = frame.bottom});
  const BoxFragmentPtr content =
      state.lay_out(*box.children.back(), {{room, height}, room, height});
  fragment.size.height = sizing.apply(top + content->size.height + frame.bottom);
  fragment.children = {{{frame.left + legend_indent(box, *legend, room), legend_top}, legend},
                       {{frame.left, top}, content}};
  if (content->first_baseline) {
    fragment.first_baseline = top + *content->first_baseline;
    fragment.last_baseline = top + content->last_baseline.value_or(*content->first_baseline);
  }
  return fragment;
}

}  // namespace

const FormattingContext fieldset_formatting_context{fieldset_content_widths, lay_out_fieldset};

}  // namespace panto::layout
