#include "layout/formatting/line_fit.hpp"

#include <cmath>
#include <optional>
#include <vector>

#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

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

class LineFitter {
 public:
  LineFitter(std::span<LineItem> items, const LineRoom& room)
      : items_(items), room_(room), available_(room.width), position_(room.indent) {}

  LineFit fit() {
    for (; index_ < items_.size(); ++index_) {
      const InlineItem& item = *items_[index_].item;
      note_opportunity(item);
      if (item.kind == InlineItem::Kind::newline) {
        meet_floats();
        return through_newline(items_, so_far());
      }
      advance(items_[index_]);
      if (so_far().width > available_ + layout_unit && (allowed_ || emergency_)) {
        return allowed_ ? *allowed_ : *emergency_;
      }
    }
    meet_floats();
    return so_far();
  }

 private:
  LineFit so_far() const { return {index_, position_ - hanging_}; }

  void note_opportunity(const InlineItem& item) {
    if (has_content_ && item.before == WrapOpportunity::allowed) {
      meet_floats();
      allow_break(item.hyphen_before.get());
    } else if (has_content_ && item.before == WrapOpportunity::emergency &&
               (room_.purpose == FitPurpose::layout || shrinks_min_content(item))) {
      emergency_ = so_far();
    }
  }

  // A hyphen has to fit too, unless the line can end nowhere earlier.
  void allow_break(const InlineItem* hyphen) {
    LineFit fit = so_far();
    fit.hyphen = hyphen;
    fit.width += hyphen != nullptr ? hyphen->text_width : 0;
    if (hyphen == nullptr || !allowed_ || fit.width <= available_ + layout_unit) {
      allowed_ = fit;
    }
  }

  void advance(LineItem& line_item) {
    const InlineItem& item = *line_item.item;
    if (item.kind == InlineItem::Kind::tab) {
      line_item.width = tab_width(item, position_);
    } else if (item.kind == InlineItem::Kind::floated && room_.meet_float) {
      floats_.push_back(&line_item);
      if (!allowed_) {
        meet_floats();
      }
    }
    position_ += line_item.width;
    if (is_line_content(item)) {
      has_content_ = true;
      hanging_ = hangs(item) ? hanging_ + line_item.width : 0;
    }
  }

  void meet_floats() {
    for (LineItem* item : floats_) {
      available_ = room_.meet_float(*item, so_far().width);
    }
    floats_.clear();
  }

  std::span<LineItem> items_;
  const LineRoom& room_;
  double available_;
  double position_;
  double hanging_ = 0;
  std::size_t index_ = 0;
  bool has_content_ = false;
  std::optional<LineFit> allowed_;
  std::optional<LineFit> emergency_;
  /// Those within a word that may yet go to the next line.
  std::vector<LineItem*> floats_;
};

}  // namespace

bool is_collapsible_space(const InlineItem& item) {
  using enum style::WhiteSpaceCollapse;
  const style::WhiteSpaceCollapse mode = item.box->style().white_space_collapse();
  return item.kind == InlineItem::Kind::space && (mode == collapse || mode == preserve_breaks);
}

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
  return LineFitter(items, room).fit();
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
