#include "layout/formatting/column_breaks.hpp"

#include <cmath>
#include <string>
#include <string_view>
#include <utility>

#include "base/nesting.hpp"
#include "layout/formatting/block.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

bool avoids_column_break(style::BreakBetween value) {
  return value == style::BreakBetween::avoid || value == style::BreakBetween::avoid_column;
}

bool avoids_breaks_inside(const CssBox& box) {
  const style::BreakInside value = box.style().break_inside();
  return value == style::BreakInside::avoid || value == style::BreakInside::avoid_column;
}

bool may_break_inside(const LayoutState& state, const CssBox& box) {
  return continues_flow(state, box) && !avoids_breaks_inside(box);
}

void warn_of_column_limits(const CssBox& box) {
  const auto warn = [&](std::string_view message) {
    box.styled.task().warn(Code::unsupported, box.position(), std::string(message));
  };
  if (box.style().column_span() == style::ColumnSpan::all && box.role != BoxRole::floated) {
    warn("column-span works only on a child of the box with the columns; this stays in one");
  } else if ((box.has_items() || box.kind == BoxKind::table) && !avoids_breaks_inside(box)) {
    warn("a table, flex or grid container is not divided among columns; it goes into one whole");
  }
}

std::vector<FlowRange> merge_overlaps(std::vector<FlowRange> ranges) {
  std::ranges::sort(ranges, {}, &FlowRange::top);
  std::vector<FlowRange> merged;
  for (const FlowRange& range : ranges) {
    if (!merged.empty() && range.top < merged.back().bottom - layout_unit / 2) {
      merged.back().bottom = std::max(merged.back().bottom, range.bottom);
    } else {
      merged.push_back(range);
    }
  }
  return merged;
}

// The last that starts no lower than `y`, if it ends below that.
template <class Range>
const Range* range_around(const std::vector<Range>& ranges, double y) {
  const auto next = std::ranges::upper_bound(ranges, y, {}, &FlowRange::top);
  return next != ranges.begin() && std::prev(next)->bottom > y ? &*std::prev(next) : nullptr;
}

class ColumnCutter {
 public:
  ColumnCutter(LayoutState& state, const std::vector<FlowRange>& columns, double height)
      : state_(state), columns_(columns), height_(height) {}

  /// Hands out the children of `block`, which starts at `top`, among `count` columns from `first`.
  std::vector<std::vector<ChildFragment>> cut_children(const BoxFragment& block, double top,
                                                       std::size_t first, std::size_t count) const {
    require_stack_room(block.box->position());
    state_.budget().count_instances(count + block.children.size(), block.box->position());
    std::vector<std::vector<ChildFragment>> shares(count);
    const auto column_of = [&](double y) {
      return std::clamp(column_at(y + layout_unit), first, first + count - 1);
    };
    const auto add = [&](std::size_t column, ChildFragment child, double y) {
      child.offset.y = y - std::max(top, columns_[column].top);
      shares[column - first].push_back(std::move(child));
    };
    auto line = block.lines.begin();
    for (std::size_t index = 0; index < block.children.size(); ++index) {
      const ChildFragment& child = block.children[index];
      const double y = top + child.offset.y;
      line = std::find_if(line, block.lines.end(),
                          [&](const LineExtent& extent) { return extent.end_child > index; });
      const auto* inner = std::get_if<BoxFragmentPtr>(&child.content);
      if (line != block.lines.end() && line->first_child <= index) {
        add(column_of(top + line->top), child, y);
      } else if (inner != nullptr && may_break_inside(state_, *(*inner)->box)) {
        std::size_t column = column_of(y);
        const std::size_t last =
            std::max(column, column_of(y + (*inner)->size.height - 2 * layout_unit));
        for (const BoxFragmentPtr& piece : cut_block(*inner, y, column, last)) {
          add(column, {child.offset, piece}, std::max(y, columns_[column].top));
          ++column;
        }
      } else {
        add(column_of(y), child, y);
      }
    }
    return shares;
  }

 private:
  std::size_t column_at(double y) const {
    const auto next = std::ranges::upper_bound(columns_, y, {}, &FlowRange::top);
    return static_cast<std::size_t>(std::max<std::ptrdiff_t>(next - columns_.begin(), 1) - 1);
  }

  // Section 5.3: a piece that goes on in the next column reaches to the bottom of its own.
  std::vector<BoxFragmentPtr> cut_block(const BoxFragmentPtr& block, double top, std::size_t first,
                                        std::size_t last) const {
    if (first == last) {
      return {block};
    }
    std::vector<BoxFragmentPtr> pieces;
    std::size_t column = first;
    for (std::vector<ChildFragment>& children :
         cut_children(*block, top, first, last - first + 1)) {
      const double column_top = columns_[column].top;
      const double bottom = column == last ? top + block->size.height : column_top + height_;
      BoxFragment piece{block->box,
                        {block->size.width, std::max(0.0, bottom - std::max(top, column_top))},
                        block->border,
                        block->padding,
                        std::move(children)};
      if (column != first) {
        piece.border.top = piece.padding.top = 0;
      }
      if (column != last) {
        piece.border.bottom = piece.padding.bottom = 0;
      }
      pieces.push_back(share(std::move(piece)));
      ++column;
    }
    return pieces;
  }

  LayoutState& state_;
  const std::vector<FlowRange>& columns_;
  double height_;
};

}  // namespace

ColumnBreaks::ColumnBreaks(LayoutState& state, const BoxFragment& flow)
    : state_(state), where_(flow.box->position()), flow_height_(flow.size.height) {
  const double content_bottom = add_blocks(flow, 0);
  margins_.push_back({content_bottom, flow_height_});
  unbreakable_ = merge_overlaps(std::move(unbreakable_));
  margins_ = merge_overlaps(std::move(margins_));
  floats_ = merge_overlaps(std::move(floats_));
  std::ranges::sort(widows_, {}, &FlowRange::top);
  std::ranges::sort(forced_);
}

std::vector<FlowRange> ColumnBreaks::columns(double height, std::size_t most) const {
  std::vector<FlowRange> columns;
  double top = 0;
  do {
    state_.budget().count_instances(1, where_);
    const double bottom = end_of_column(top, height);
    columns.push_back({top, bottom});
    const FlowRange* margin =
        std::ranges::binary_search(forced_, bottom) ? nullptr : range_around(margins_, bottom);
    top = margin != nullptr ? margin->bottom : bottom;
  } while (top < flow_height_ - layout_unit / 2 && columns.size() < most);
  return columns;
}

double ColumnBreaks::balanced_height(std::size_t count) const {
  count = std::max(count, forced_.size() + 1);
  const auto suffices = [&](double height) {
    const std::vector<FlowRange> ranges = columns(height, count + 1);
    return ranges.size() <= count && std::ranges::all_of(ranges, [&](const FlowRange& range) {
             return range.bottom - range.top <= height + layout_unit / 2;
           });
  };
  // A binary search, in layout units. As in Chromium, margins that vanish count for the lower
  // bound.
  double too_low = std::ceil(flow_height_ / static_cast<double>(count) / layout_unit) - 1;
  double enough = std::ceil(flow_height_ / layout_unit);
  while (enough - too_low > 1) {
    const double middle = std::floor((too_low + enough) / 2);
    (suffices(middle * layout_unit) ? enough : too_low) = middle;
  }
  return enough * layout_unit;
}

// A break may not come between a block's edge and its content, nor leave orphans or widows.
void ColumnBreaks::add_lines(const BoxFragment& block, double top) {
  const std::vector<LineExtent>& lines = block.lines;
  for (const LineExtent& line : lines) {
    unbreakable_.push_back({top + line.top, top + line.bottom});
  }
  const auto kept_together = [&](int count) {
    return std::min(static_cast<std::size_t>(std::max(count, 1)), lines.size());
  };
  const style::ComputedStyle& style = block.box->style();
  unbreakable_.push_back({top, top + lines[kept_together(style.orphans()) - 1].bottom});
  const std::size_t first_widow = lines.size() - kept_together(style.widows());
  if (const std::size_t orphans = kept_together(style.orphans()); first_widow >= orphans) {
    widows_.push_back({{top + lines[first_widow].top, top + lines.back().bottom},
                       top + lines[first_widow - orphans].top});
  }
}

// Gives the bottom of the last child in the flow, or else of the block.
double ColumnBreaks::add_blocks(const BoxFragment& block, double top) {
  require_stack_room(where_);
  if (!block.lines.empty()) {
    add_lines(block, top);
  }
  const CssBox* previous = nullptr;
  double previous_bottom = top;
  for (const ChildFragment& child : block.children) {
    const auto* inner = std::get_if<BoxFragmentPtr>(&child.content);
    if (inner == nullptr ||
        (block.box->inline_content && (*inner)->box->role != BoxRole::floated)) {
      continue;
    }
    const CssBox& box = *(*inner)->box;
    warn_of_column_limits(box);
    const FlowRange range{top + child.offset.y, top + child.offset.y + (*inner)->size.height};
    if (may_break_inside(state_, box)) {
      add_blocks(**inner, range.top);
      unbreakable_.push_back({range.bottom - (*inner)->border_padding().bottom, range.bottom});
    } else if (box.role == BoxRole::floated) {
      // The lines that it indents stay with it.
      const double margin = std::max(0.0, box.margins(block.content_width()).bottom);
      unbreakable_.push_back({range.top, range.bottom + margin});
      floats_.push_back(unbreakable_.back());
    } else {
      unbreakable_.push_back(range);
    }
    if (box.role == BoxRole::floated || &box == block.box->marker) {
      continue;
    }
    const auto after =
        previous != nullptr ? previous->style().break_after() : style::BreakBetween::avoid;
    const auto before = box.style().break_before();
    if (previous != nullptr &&
        (after == style::BreakBetween::column || before == style::BreakBetween::column)) {
      forced_.push_back(range.top - std::max(0.0, box.margins(block.content_width()).top));
    } else if (avoids_column_break(after) || avoids_column_break(before)) {
      const double from = previous_bottom - (previous != nullptr ? layout_unit : 0);
      unbreakable_.push_back({from, range.top + layout_unit});
    }
    if (previous != nullptr) {
      margins_.push_back({previous_bottom, range.top});
    }
    previous = &box;
    previous_bottom = range.bottom;
  }
  return previous != nullptr ? previous_bottom : top + block.size.height;
}

double ColumnBreaks::end_of_column(double top, double height) const {
  // Section 4: a column takes at least a pixel, so that the flow comes to an end.
  const double limit = top + std::max(height, 1.0);
  const auto forced = std::ranges::upper_bound(forced_, top);
  if (forced != forced_.end() && *forced <= limit) {
    return *forced;
  }
  // As in Chromium, widows give way where they would leave orphans. Nor do they leave a float.
  const Widows* widows = range_around(widows_, limit + layout_unit / 4);
  if (widows != nullptr && top <= widows->orphans_top + layout_unit) {
    const FlowRange* beside = range_around(floats_, widows->top + layout_unit / 4);
    if (beside == nullptr || beside->top >= widows->top - layout_unit) {
      return widows->top;
    }
  }
  if (const FlowRange* range = range_around(unbreakable_, limit + layout_unit / 4)) {
    return range->top > top + layout_unit ? range->top : range->bottom;
  }
  return std::min(limit, flow_height_);
}

std::vector<std::vector<ChildFragment>> cut_into_columns(LayoutState& state,
                                                         const BoxFragment& flow,
                                                         const std::vector<FlowRange>& columns,
                                                         double height) {
  return ColumnCutter(state, columns, height).cut_children(flow, 0, 0, columns.size());
}

}  // namespace panto::layout
