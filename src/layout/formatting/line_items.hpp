// A block's inline items with their widths, for measuring it and for laying it out.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "layout/formatting/line_box.hpp"

namespace panto::layout {

/// `atomic_width` gives an atomic inline's margin box, and may lay it out into the line item.
std::vector<LineItem> make_line_items(LayoutState& state, const CssBox& block,
                                      double container_width,
                                      const std::function<double(LineItem&)>& atomic_width);

/// The block whose items make the first line. Those of a `::first-line` are the block's own,
/// between the two ends of its inline box, unless its font cuts them differently.
const CssBox& first_line_source(LayoutState& state, const CssBox& block);

/// CSS Text Level 3, section 4.1.2: before a forced break, preserved spaces hang only as far as
/// they overflow.
double preserved_trailing_width(std::span<const LineItem> line);

void drop_hanging_spaces(std::vector<LineItem>& line, bool keeps_preserved);

}  // namespace panto::layout
