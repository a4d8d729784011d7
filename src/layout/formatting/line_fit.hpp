// How many items a line takes (CSS Text Level 3, sections 4.1.2 and 5).
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

#include "layout/formatting/line_box.hpp"

namespace panto::layout {

bool is_collapsible_space(const InlineItem& item);
/// Whether it takes no room at the end of a line.
bool hangs(const InlineItem& item);
/// Whether a line that has it may end at the next opportunity.
bool is_line_content(const InlineItem& item);

struct LineFit {
  std::size_t count = 0;
  /// With the indent, and without spaces that hang.
  double width = 0;
  /// Whether a forced break ends it.
  const InlineItem* newline = nullptr;
  /// To be added at its end, and counted in the width.
  const InlineItem* hyphen = nullptr;
};

enum class FitPurpose : std::uint8_t { layout, min_content };

struct LineRoom {
  double width = 0;
  double indent = 0;
  FitPurpose purpose = FitPurpose::layout;
  /// Hears of each float and of the width that the line has used before it. Gives the width that
  /// the line has from then on.
  std::function<double(LineItem& item, double used)> meet_float;
};

/// Takes as many items as fit, and sets the widths of the tabs among them.
LineFit fit_line(std::span<LineItem> items, const LineRoom& room);

/// `text-wrap: balance`: the least width at which the items take no more lines than in `room`.
double balanced_width(std::span<LineItem> items, LineRoom room);

}  // namespace panto::layout
