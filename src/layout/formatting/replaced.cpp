#include "layout/formatting/replaced.hpp"

#include <algorithm>

#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

IntrinsicSizes replaced_content_widths(LayoutState& /*state*/, const CssBox& box) {
  const double width = replaced_content_width(box, {}, 0);
  return {width, width};
}

BoxFragment lay_out_replaced(LayoutState& /*state*/, const CssBox& box,
                             const ConstraintSpace& space) {
  BoxFragment fragment = start_fragment(box, space);
  const double height = concrete_size(box.natural, fragment.content_width(), std::nullopt).height;
  fragment.size.height =
      height_sizing(box, space).apply(height + vertical(fragment.border_padding()));
  return fragment;
}

}  // namespace

const FormattingContext replaced_content{replaced_content_widths, lay_out_replaced};

double replaced_content_width(const CssBox& box, const ContainingBlock& container,
                              double available) {
  const NaturalDimensions& natural = box.natural;
  const SizingProperties sizing = height_sizing(box, container);
  const double border_padding = vertical(box.border_padding(container.width));
  if (natural.ratio && (sizing.preferred || natural.height)) {
    return (sizing.apply(natural.height.value_or(0) + border_padding) - border_padding) *
           *natural.ratio;
  }
  if (natural.ratio && !natural.width) {
    return std::max(0.0, available);
  }
  return concrete_size(natural, std::nullopt, std::nullopt).width;
}

}  // namespace panto::layout
