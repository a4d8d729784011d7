#include "layout/formatting/inline.hpp"

#include <cstddef>
#include <span>
#include <utility>

#include "layout/formatting/alignment.hpp"
#include "layout/formatting/ellipsis.hpp"
#include "layout/formatting/justification.hpp"
#include "layout/formatting/line_box.hpp"
#include "layout/formatting/line_fit.hpp"
#include "layout/formatting/line_items.hpp"
#include "layout/formatting/ruby.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

using ItemKind = InlineItem::Kind;

// The `clear` of a `br` element.
FloatSides cleared_by_newline(const InlineItem* newline, const CssBox& block) {
  const bool is_element = newline != nullptr && newline->box->styled.tag() == dom::Tag::html_br;
  return is_element ? cleared_sides(*newline->box, block) : FloatSides{};
}

// Section 6.3.
style::TextAlign line_alignment(const style::ComputedStyle& style, bool is_last) {
  using style::TextAlign;
  using enum style::TextAlignLast;
  switch (is_last ? style.text_align_last() : automatic) {
    case start:
      return TextAlign::start;
    case end:
      return TextAlign::end;
    case left:
      return TextAlign::left;
    case right:
      return TextAlign::right;
    case center:
      return TextAlign::center;
    case justify:
      return TextAlign::justify;
    default:
      return is_last && style.text_align() == TextAlign::justify ? TextAlign::start
                                                                 : style.text_align();
  }
}

// The lines of one block, from the top down (CSS 2, sections 9.4.2 and 9.5).
class LineStack {
 public:
  LineStack(LayoutState& state, BlockFlow& flow, FlowBlock& block, LineClamp& clamp)
      : state_(state),
        flow_(flow),
        block_(block),
        clamp_(clamp),
        box_(*block.fragment.box),
        container_(block.content_band()),
        items_(line_items_of(first_line_source(state, box_))),
        rest_(items_),
        indent_(block.starts_element ? used_length(box_.style().text_indent(), block.inside.width)
                                     : 0) {}

  void run() {
    state_.budget().count_instances(items_.size(), box_.position());
    if (std::ranges::none_of(items_, makes_line_visible)) {
      add_out_of_flow_items();
      return;
    }
    flow_.end_margin();
    if (box_.style().text_wrap_style() == style::TextWrapStyle::balance &&
        flow_.floats().bottom({true, true}) <= flow_.edge()) {
      balancing_inset_ = container_.width() - balanced_width(items_, {container_.width(), indent_});
    }
    for (bool is_first = true; !rest_.empty(); is_first = false, indent_ = 0) {
      state_.budget().task().checkpoint();
      add_line();
      if (is_first && !rest_.empty() && &first_line_source(state_, box_) != &box_) {
        leave_first_line_style();
      }
    }
  }

 private:
  struct FittedLine {
    LineFit fit;
    /// What the floats leave to it.
    Band band;
    /// Whether the block or a forced break ends it.
    bool is_last = true;
    bool is_clamped = false;
  };

  std::vector<LineItem> line_items_of(const CssBox& source) const {
    return make_line_items(state_, source, block_.inside.width,
                           [&](LineItem& item) { return lay_out_item(item); });
  }

  void leave_first_line_style() {
    std::vector<LineItem> usual = line_items_of(box_);
    const std::span<LineItem> rest =
        std::span(usual).last(std::min(rest_.size() - 1, usual.size()));
    for (std::size_t i = 0; i < rest.size(); ++i) {
      rest[i].is_placed = rest_[i].is_placed;
    }
    items_ = std::move(usual);
    rest_ = rest;
  }

  // Gives the width of the margin box.
  double lay_out_item(LineItem& item) const {
    const CssBox& box = *item.item->box;
    item.fragment = lay_out_to_fit(state_, box, block_.inside);
    return item.fragment->size.width + horizontal(box.margins(block_.inside.width));
  }

  // Lines without content are as if they were not there, so margins collapse through them.
  void add_out_of_flow_items() {
    for (LineItem& item : items_) {
      if (item.item->kind == ItemKind::floated) {
        place_float(item);
      }
    }
    const double top = block_.top ? flow_.edge() : flow_.edge_after_margin();
    place_line(items_, {{}, flow_.floats().room(container_, top, 0)});
  }

  void add_line() {
    FittedLine fitted = find_room();
    const std::span<LineItem> items = rest_.first(fitted.fit.count);
    rest_ = rest_.subspan(items.size());
    if (items.data() == items_.data()) {
      block_.start_intrusion =
          box_.is_rtl() ? container_.right - fitted.band.right : fitted.band.left - container_.left;
    }
    fitted.is_last = rest_.empty() || fitted.fit.newline != nullptr;
    fitted.is_clamped = reaches_clamp(items);
    flow_.advance_to(flow_.edge() + place_line(items, fitted));
    if (fitted.is_clamped) {
      clamp_.end = flow_.edge();
    }
    for (LineItem& item : items) {
      if (item.item->kind == ItemKind::floated && !item.is_placed) {
        place_float(item);
      }
    }
    flow_.advance_to(std::max(flow_.edge(),
                              flow_.floats().bottom(cleared_by_newline(fitted.fit.newline, box_))));
  }

  // Counts a line, and says whether it is the last one allowed while more is to come.
  bool reaches_clamp(std::span<const LineItem> line) {
    return clamp_.lines_left > 0 && std::ranges::any_of(line, makes_line_visible) &&
           --clamp_.lines_left == 0 &&
           (block_.is_followed || std::ranges::any_of(rest_, makes_line_visible));
  }

  // Moves down until the next line fits beside the floats, or until there are none.
  FittedLine find_room() {
    const Exclusions& floats = flow_.floats();
    double height = 0;
    while (true) {
      const FittedLine fitted = fit_within(height);
      const double top = flow_.edge();
      if (floats.bottom({true, true}) <= top) {
        return fitted;
      }
      state_.budget().count_instances(fitted.fit.count, box_.position());
      if (container_.is_wider_than(fitted.band) &&
          fitted.fit.width > fitted.band.width() + layout_unit &&
          box_.style().text_wrap_mode() == style::TextWrapMode::wrap) {
        flow_.advance_to(floats.next_edge(top).value());
        height = 0;
        continue;
      }
      const double needed = line_box_height(state_, block_.fragment, rest_.first(fitted.fit.count));
      if (needed <= height || !fitted.band.is_wider_than(floats.room(container_, top, needed))) {
        return fitted;
      }
      height = needed;
    }
  }

  // Fits a line that is taken to be `height` high, and places the floats that have room beside it.
  FittedLine fit_within(double height) {
    const Exclusions& floats = flow_.floats();
    const double top = flow_.edge();
    Band band = floats.room(container_, top, height);
    bool has_put_off = false;
    const auto meet_float = [&](LineItem& item, double used) {
      if (!item.is_placed && !has_put_off) {
        const bool starts_line = used == indent_;
        has_put_off = !starts_line && !fits_on_line(item, band.width() - used);
        if (!has_put_off) {
          place_float(item);
          band = floats.room(container_, top, height);
        }
      }
      return band.width() - balancing_inset_;
    };
    const LineFit fit =
        fit_line(rest_, {band.width() - balancing_inset_, indent_, FitPurpose::layout, meet_float});
    return {fit, band};
  }

  bool fits_on_line(LineItem& item, double free_space) const {
    const Exclusions& floats = flow_.floats();
    const double highest =
        std::max(floats.last_top(), floats.bottom(cleared_sides(*item.item->box, box_)));
    return highest <= flow_.edge() && lay_out_item(item) <= free_space + layout_unit;
  }

  void place_float(LineItem& item) {
    lay_out_item(item);
    flow_.add_float(block_, item.fragment);
    item.is_placed = true;
  }

  // Aligns a line and puts it at the edge of the flow. Gives its height.
  double place_line(std::span<const LineItem> items, const FittedLine& fitted) {
    std::vector<LineItem> line(items.begin(), items.end());
    double free_space = fitted.band.width() - fitted.fit.width;
    const double trailing = fitted.is_last ? preserved_trailing_width(line) : 0;
    drop_hanging_spaces(line, trailing <= free_space + layout_unit && trailing > 0);
    free_space -= std::min(trailing, std::max(0.0, free_space));
    for (std::size_t index = 1; index < line.size(); ++index) {
      line[index].follows_content =
          line[index - 1].follows_content || is_line_content(*line[index - 1].item);
    }
    if (const InlineItem* hyphen = fitted.fit.hyphen) {
      const auto is_word = [](const LineItem& item) { return item.item->kind == ItemKind::word; };
      line.insert(std::find_if(line.rbegin(), line.rend(), is_word).base(),
                  {hyphen, hyphen->text_width});
    }
    const style::TextAlign align = line_alignment(box_.style(), fitted.is_last);
    if (align == style::TextAlign::justify && free_space > 0) {
      free_space = justify(line, free_space);
    }
    // A line that overflows does so at its end.
    const double before =
        is_ruby_annotation(box_)
            ? spread_ruby(line, free_space, box_.style().ruby_align())
            : free_space * left_share(box_, free_space < 0 ? style::TextAlign::start : align);
    double left = fitted.band.left + before + (box_.is_rtl() ? 0 : indent_);
    // The ellipsis takes no part in aligning the line.
    if (fitted.is_clamped || (free_space < -layout_unit && elides_overflow(box_))) {
      if (!ellipsis_) {
        ellipsis_.emplace(box_);
      }
      const double growth = ellipsis_->end(line, box_.is_rtl() ? before : free_space - before);
      left -= box_.is_rtl() ? growth : 0;
    }
    return add_line_box(state_, block_.fragment, line,
                        {left - block_.left, block_.top ? flow_.edge() - *block_.top : 0});
  }

  LayoutState& state_;
  BlockFlow& flow_;
  FlowBlock& block_;
  LineClamp& clamp_;
  const CssBox& box_;
  Band container_;
  std::vector<LineItem> items_;
  /// Those that no line has taken yet.
  std::span<LineItem> rest_;
  std::optional<Ellipsis> ellipsis_;
  /// By how much `text-wrap: balance` narrows the lines for breaking.
  double balancing_inset_ = 0;
  double indent_;
};

}  // namespace

void lay_out_lines(LayoutState& state, BlockFlow& flow, FlowBlock& block, LineClamp& clamp) {
  LineStack(state, flow, block, clamp).run();
}

}  // namespace panto::layout
