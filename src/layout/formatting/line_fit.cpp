#include "layout/formatting/line_fit.hpp"

#include <cmath>
#include <optional>

#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

bool is_collapsible_space(const InlineItem& item) {
  using enum style::WhiteSpaceCollapse;
  const style::WhiteSpaceCollapse mode = item.box->style().white_space_collapse();
  return item.kind == InlineItem::Kind::space && (mode == collapse || mode == preserve_breaks);
}

double tab_width(const InlineItem& tab, double position) {
  const double space = tab.box->text_style().metrics.space_width;
  const style::TabSize size = tab.box->style().tab_size();
  const double interval = size.is_length ? size.amount : size.amount * space;
  if (interval <= 0) {
    return 0;
  }
  const double width = interval - std::fmod(position, interval);
  return width < space / 2 ? width + interval : width;
}

bool shrinks_min_content(const InlineItem& item) {
  const style::ComputedStyle& style = item.box->style();
  return style.overflow_wrap() == style::OverflowWrap::anywhere ||
         style.word_break() == style::WordBreak::break_word;
}

// The inline boxes that end right after a forced break end on its line.
LineFit through_newline(std::span<const LineItem> items, LineFit before) {
  LineFit fit{before.count + 1, before.width, items[before.count].item};
  for (; fit.count < items.size() && items[fit.count].item->kind == InlineItem::Kind::close;
       ++fit.count) {
    fit.width += items[fit.count].width;
  }
  return fit;
}

}  // namespace

bool hangs(const InlineItem& item) {
  if (item.kind != InlineItem::Kind::space && item.kind != InlineItem::Kind::tab) {
    return false;
  }
  const style::ComputedStyle& style = item.box->style();
  return is_collapsible_space(item) ||
         (style.white_space_collapse() != style::WhiteSpaceCollapse::break_spaces &&
          style.text_wrap_mode() == style::TextWrapMode::wrap);
}

bool is_line_content(const InlineItem& item) {
  using enum InlineItem::Kind;
  return item.kind == word || item.kind == space || item.kind == tab || item.kind == atomic;
}

LineFit fit_line(std::span<LineItem> items, const LineRoom& room) {
  std::optional<LineFit> allowed;
  std::optional<LineFit> emergency;
  double available = room.width;
  double position = room.indent;
  double hanging = 0;
  bool has_content = false;
  for (std::size_t index = 0; index < items.size(); ++index) {
    const InlineItem& item = *items[index].item;
    const LineFit so_far{index, position - hanging};
    if (has_content && item.before == WrapOpportunity::allowed) {
      allowed = so_far;
    } else if (has_content && item.before == WrapOpportunity::emergency &&
               (room.purpose == FitPurpose::layout || shrinks_min_content(item))) {
      emergency = so_far;
    }
    if (item.kind == InlineItem::Kind::newline) {
      return through_newline(items, so_far);
    }
    if (item.kind == InlineItem::Kind::tab) {
      items[index].width = tab_width(item, position);
    } else if (item.kind == InlineItem::Kind::floated && room.meet_float) {
      available = room.meet_float(items[index], so_far.width);
    }
    position += items[index].width;
    if (is_line_content(item)) {
      has_content = true;
      hanging = hangs(item) ? hanging + items[index].width : 0;
    }
    if (position - hanging > available + layout_unit && (allowed || emergency)) {
      return allowed ? *allowed : *emergency;
    }
  }
  return {items.size(), position - hanging};
}

double balanced_width(std::span<LineItem> items, LineRoom room) {
  // Chromium leaves longer paragraphs as they are.
  constexpr int most_lines = 6;
  const double indent = room.indent;
  const auto count_lines = [&](double width) {
    room = {width, indent};
    int count = 0;
    for (std::span<LineItem> rest = items; !rest.empty() && count <= most_lines; ++count) {
      rest = rest.subspan(fit_line(rest, room).count);
      room.indent = 0;
    }
    return count;
  };
  double enough = room.width;
  const int lines = count_lines(enough);
  for (double too_narrow = 0; lines > 1 && lines <= most_lines && enough - too_narrow > 1;) {
    const double middle = (too_narrow + enough) / 2;
    (count_lines(middle) <= lines ? enough : too_narrow) = middle;
  }
  return enough;
}

}  // namespace panto::layout
