#include "layout/formatting/aspect_ratio.hpp"

#include <algorithm>

namespace panto::layout {

double PreferredRatio::width_for(double height) const {
  return std::clamp((height - edges.height) * width_over_height, 0.0, longest_length) + edges.width;
}

double PreferredRatio::height_for(double width) const {
  return std::clamp((width - edges.width) / width_over_height, 0.0, longest_length) + edges.height;
}

std::optional<PreferredRatio> preferred_ratio(const CssBox& box, double container_width) {
  const style::AspectRatio& written = box.style().aspect_ratio();
  const bool is_written = written.ratio && !written.ratio->is_degenerate() &&
                          !(written.is_auto && box.natural.ratio) && box.role != BoxRole::cell;
  if (!is_written && box.natural.ratio.value_or(0) <= 0) {
    return std::nullopt;
  }
  const bool is_of_border_box =
      is_written && !written.is_auto && box.style().box_sizing() == style::BoxSizing::border_box;
  const Edges edges = is_of_border_box ? Edges{} : box.border_padding(container_width);
  return PreferredRatio{
      is_written ? written.ratio->width / written.ratio->height : *box.natural.ratio,
      {horizontal(edges), vertical(edges)}};
}

}  // namespace panto::layout
