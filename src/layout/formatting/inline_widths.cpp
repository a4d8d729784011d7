#include "layout/formatting/inline_widths.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "layout/formatting/float_row.hpp"
#include "layout/formatting/line_fit.hpp"
#include "layout/formatting/line_items.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

std::vector<LineItem> measured_line_items(LayoutState& state, const CssBox& block,
                                          double IntrinsicSizes::*which) {
  const std::optional<double> height = definite_content_height(block);
  return make_line_items(state, first_line_source(state, block), 0, [&](const LineItem& line_item) {
    return outer_widths(state, *line_item.item->box, height).*which;
  });
}

double min_content_of_lines(LayoutState& state, const CssBox& block) {
  std::vector<LineItem> items = measured_line_items(state, block, &IntrinsicSizes::min_content);
  double widest = 0;
  LineRoom room{0, used_length(block.style().text_indent(), 0), FitPurpose::min_content,
                [&](const LineItem& item, double) {
                  widest = std::max(widest, outer_widths(state, *item.item->box).min_content);
                  return 0.0;
                }};
  for (std::span<LineItem> rest = items; !rest.empty(); room.indent = 0) {
    const LineFit fit = fit_line(rest, room);
    widest = std::max(widest, fit.width);
    rest = rest.subspan(fit.count);
  }
  return widest;
}

double max_content_of_lines(LayoutState& state, const CssBox& block) {
  constexpr double endless = std::numeric_limits<double>::infinity();
  std::vector<LineItem> items = measured_line_items(state, block, &IntrinsicSizes::max_content);
  double widest = 0;
  FloatRow floats;
  LineRoom room{endless, used_length(block.style().text_indent(), 0), FitPurpose::layout,
                [&](const LineItem& item, double used) {
                  const CssBox& box = *item.item->box;
                  widest = std::max(widest, used + floats.width());
                  floats.clear(cleared_sides(box, block));
                  floats.add(floated_side(box, block), outer_widths(state, box).max_content);
                  return endless;
                }};
  for (std::span<LineItem> rest = items; !rest.empty(); room.indent = 0) {
    const LineFit fit = fit_line(rest, room);
    widest = std::max(widest,
                      fit.width + preserved_trailing_width(rest.first(fit.count)) + floats.width());
    floats = {};
    rest = rest.subspan(fit.count);
  }
  return widest;
}

}  // namespace

IntrinsicSizes inline_content_widths(LayoutState& state, const CssBox& block) {
  return {min_content_of_lines(state, block), max_content_of_lines(state, block)};
}

}  // namespace panto::layout
