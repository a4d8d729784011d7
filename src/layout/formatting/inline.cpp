#include "layout/formatting/inline.hpp"

#include <cmath>
#include <cstddef>
#include <limits>
#include <span>

#include "layout/formatting/line_box.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

using ItemKind = InlineItem::Kind;
using style::WhiteSpaceCollapse;

bool is_collapsible_space(const InlineItem& item) {
  const WhiteSpaceCollapse mode = item.box->style().white_space_collapse();
  return item.kind == ItemKind::space &&
         (mode == WhiteSpaceCollapse::collapse || mode == WhiteSpaceCollapse::preserve_breaks);
}

// Whether it takes no room at the end of a line (section 4.1.2).
bool hangs(const InlineItem& item) {
  if (item.kind != ItemKind::space && item.kind != ItemKind::tab) {
    return false;
  }
  const style::ComputedStyle& style = item.box->style();
  return is_collapsible_space(item) ||
         (style.white_space_collapse() != WhiteSpaceCollapse::break_spaces &&
          style.text_wrap_mode() == style::TextWrapMode::wrap);
}

bool is_content(const InlineItem& item) {
  return item.kind != ItemKind::open && item.kind != ItemKind::close &&
         item.kind != ItemKind::absolute && item.kind != ItemKind::newline;
}

double tab_width(const InlineItem& tab, double position) {
  const double space = tab.box->text_style().metrics.space_width;
  const double interval = tab.box->style().tab_size() * space;
  if (interval <= 0) {
    return 0;
  }
  const double width = interval - std::fmod(position, interval);
  return width < space / 2 ? width + interval : width;
}

// `atomic_width` gives an atomic inline's margin box, and may lay it out into the line_item.
template <class AtomicWidth>
std::vector<LineItem> make_line_items(LayoutState& state, const CssBox& block,
                                      double container_width, const AtomicWidth& atomic_width) {
  std::vector<LineItem> line_items;
  for (const InlineItem& item : state.inline_items(block)) {
    LineItem line_item{&item, item.text_width};
    if (item.kind == ItemKind::atomic) {
      line_item.width = atomic_width(line_item);
    } else if (item.kind == ItemKind::open || item.kind == ItemKind::close) {
      const CssBox& inline_box = *item.inline_box;
      line_item.width = (inline_box.margins(container_width) +
                         inline_box.border_padding(container_width))[item.side()];
    }
    line_items.push_back(std::move(line_item));
  }
  return line_items;
}

struct LineFit {
  std::size_t count = 0;
  /// With the indent, and without spaces that hang.
  double width = 0;
};

bool shrinks_min_content(const InlineItem& item) {
  const style::ComputedStyle& style = item.box->style();
  return style.overflow_wrap() == style::OverflowWrap::anywhere ||
         style.word_break() == style::WordBreak::break_word;
}

enum class Purpose : std::uint8_t { layout, min_content };

// Takes as many line_items as fit in `available`, and sets the widths of the tabs among them.
LineFit fit_line(std::span<LineItem> line_items, double indent, double available, Purpose purpose) {
  std::optional<LineFit> allowed;
  std::optional<LineFit> emergency;
  double position = indent;
  double hanging = 0;
  bool has_content = false;
  for (std::size_t index = 0; index < line_items.size(); ++index) {
    const InlineItem& item = *line_items[index].item;
    const LineFit so_far{index, position - hanging};
    if (has_content && item.before == WrapOpportunity::allowed) {
      allowed = so_far;
    } else if (has_content && item.before == WrapOpportunity::emergency &&
               (purpose == Purpose::layout || shrinks_min_content(item))) {
      emergency = so_far;
    }
    if (item.kind == ItemKind::newline) {
      LineFit whole{index + 1, so_far.width};
      for (;
           whole.count < line_items.size() && line_items[whole.count].item->kind == ItemKind::close;
           ++whole.count) {
        whole.width += line_items[whole.count].width;
      }
      return whole;
    }
    if (item.kind == ItemKind::tab) {
      line_items[index].width = tab_width(item, position);
    }
    position += line_items[index].width;
    if (is_content(item)) {
      has_content = true;
      hanging = hangs(item) ? hanging + line_items[index].width : 0;
    }
    if (position - hanging > available + layout_unit && (allowed || emergency)) {
      return allowed ? *allowed : *emergency;
    }
  }
  return {line_items.size(), position - hanging};
}

double widest_line(const CssBox& block, std::vector<LineItem> line_items, double available) {
  double indent = used_length(block.style().text_indent(), 0);
  double widest = 0;
  for (std::span<LineItem> rest = line_items; !rest.empty(); indent = 0) {
    const LineFit fit = fit_line(rest, indent, available, Purpose::min_content);
    widest = std::max(widest, fit.width);
    rest = rest.subspan(fit.count);
  }
  return widest;
}

void drop_hanging_spaces(std::vector<LineItem>& line) {
  std::size_t end = line.size();
  while (end > 0 && (!is_content(*line[end - 1].item) || hangs(*line[end - 1].item))) {
    --end;
  }
  line.erase(std::remove_if(line.begin() + static_cast<std::ptrdiff_t>(end), line.end(),
                            [](const LineItem& line_item) { return hangs(*line_item.item); }),
             line.end());
}

// Gives the width that remains.
double cut_short(std::vector<LineItem>& line, double width, double available,
                 const InlineItem& ellipsis) {
  for (; line.size() > 1 && width + ellipsis.text_width > available + layout_unit;
       line.pop_back()) {
    width -= line.back().width;
  }
  line.push_back({&ellipsis, ellipsis.text_width});
  return width + ellipsis.text_width;
}

// Gives what is left of `free_space`.
double justify(std::vector<LineItem>& line, double free_space) {
  const auto is_space = [](const LineItem& line_item) {
    return line_item.item->kind == ItemKind::space;
  };
  const auto spaces = static_cast<double>(std::ranges::count_if(line, is_space));
  for (LineItem& line_item : line) {
    line_item.width += is_space(line_item) ? free_space / spaces : 0;
  }
  return spaces > 0 ? 0 : free_space;
}

// How much of a line's free space goes to its left. One that overflows does so at its end.
double left_share(const CssBox& block, double free_space) {
  using enum style::TextAlign;
  const double at_start = block.is_rtl() ? 1 : 0;
  switch (free_space < 0 ? start : block.style().text_align()) {
    case left:
    case block_left:
      return 0;
    case right:
    case block_right:
      return 1;
    case center:
    case block_center:
      return 0.5;
    case end:
      return 1 - at_start;
    default:
      return at_start;
  }
}

}  // namespace

IntrinsicSizes inline_content_widths(LayoutState& state, const CssBox& block) {
  const auto line_items = [&](double IntrinsicSizes::*which) {
    return make_line_items(state, block, 0, [&](const LineItem& line_item) {
      return outer_widths(state, *line_item.item->box).*which;
    });
  };
  return {widest_line(block, line_items(&IntrinsicSizes::min_content), 0),
          widest_line(block, line_items(&IntrinsicSizes::max_content),
                      std::numeric_limits<double>::infinity())};
}

double lay_out_lines(LayoutState& state, BoxFragment& block, const ContainingBlock& inside) {
  const CssBox& box = *block.box;
  std::vector<LineItem> line_items =
      make_line_items(state, box, inside.width, [&](LineItem& line_item) {
        line_item.fragment = lay_out_to_fit(state, *line_item.item->box, inside);
        return line_item.fragment->size.width +
               horizontal(line_item.item->box->margins(inside.width));
      });
  state.budget().count_instances(line_items.size(), box.position());
  const std::optional<InlineItem> ellipsis = ellipsis_of(box);
  const Edges border_padding = block.border_padding();
  double indent = used_length(box.style().text_indent(), inside.width);
  double height = 0;
  for (std::span<LineItem> rest = line_items; !rest.empty(); indent = 0) {
    state.budget().task().checkpoint();
    LineFit fit = fit_line(rest, indent, inside.width, Purpose::layout);
    std::vector<LineItem> line(rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(fit.count));
    rest = rest.subspan(fit.count);
    const bool is_last = rest.empty() || std::ranges::any_of(line, [](const LineItem& line_item) {
                           return line_item.item->kind == ItemKind::newline;
                         });
    drop_hanging_spaces(line);
    if (ellipsis && fit.width > inside.width + layout_unit) {
      fit.width = cut_short(line, fit.width, inside.width, *ellipsis);
    }
    double free_space = inside.width - fit.width;
    if (box.style().text_align() == style::TextAlign::justify && !is_last && free_space > 0) {
      free_space = justify(line, free_space);
    }
    const double left = free_space * left_share(box, free_space) + (box.is_rtl() ? 0 : indent);
    height +=
        add_line_box(state, block, line, {border_padding.left + left, border_padding.top + height});
  }
  return height;
}

}  // namespace panto::layout
