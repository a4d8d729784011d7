// Images and inline `svg` elements (CSS 2, sections 10.3.2 and 10.6.2). What follows from a ratio
// and a given size is in sizing.cpp, as it is for other boxes.
#include "layout/formatting/aspect_ratio.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

IntrinsicSizes replaced_content_widths(LayoutState& /*state*/, const CssBox& box) {
  double width = concrete_size(box.natural, std::nullopt, std::nullopt).width;
  const std::optional<PreferredRatio> ratio = preferred_ratio(box, 0);
  if (ratio && !box.natural.width) {
    const Edges edges = box.border_padding(0);
    width = ratio->width_for(box.natural.height.value_or(0) + vertical(edges)) - horizontal(edges);
  }
  width = std::max(0.0, width);
  return {width, width};
}

BoxFragment lay_out_replaced(LayoutState& /*state*/, const CssBox& box,
                             const ConstraintSpace& space) {
  BoxFragment fragment = start_fragment(box, space);
  const std::optional<PreferredRatio> ratio = preferred_ratio(box, space.container.width);
  const double height = ratio ? ratio->height_for(space.width)
                              : concrete_size(box.natural, std::nullopt, std::nullopt).height +
                                    vertical(fragment.border_padding());
  fragment.size.height = height_sizing(box, space).apply(height);
  return fragment;
}

}  // namespace

const FormattingContext replaced_content{replaced_content_widths, lay_out_replaced};

}  // namespace panto::layout
