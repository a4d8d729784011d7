#include "layout/formatting/inline.hpp"

#include <cmath>
#include <cstddef>
#include <limits>
#include <span>

#include "layout/formatting/layout_state.hpp"
#include "layout/formatting/line_box.hpp"
#include "layout/formatting/sizing.hpp"

namespace panto::layout::html {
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

double tab_width(Context& context, const InlineItem& tab, double position) {
  const double space = text_style(context, *tab.box).metrics.space_width;
  const double interval = tab.box->style().tab_size() * space;
  if (interval <= 0) {
    return 0;
  }
  const double width = interval - std::fmod(position, interval);
  return width < space / 2 ? width + interval : width;
}

// `atomic_width` gives an atomic inline's margin box, and may lay it out into the slot.
template <class AtomicWidth>
std::vector<LineItem> make_line_items(Context& context, const CssBox& block, double container_width,
                                      const AtomicWidth& atomic_width) {
  std::vector<LineItem> slots;
  for (const InlineItem& item : inline_items_of(context, block)) {
    LineItem slot{&item, item.text_width};
    if (item.kind == ItemKind::atomic) {
      slot.width = atomic_width(slot);
    } else if (item.kind == ItemKind::open || item.kind == ItemKind::close) {
      const CssBox& inline_box = *item.inline_box;
      slot.width = (margins_of(inline_box, container_width) +
                    border_padding_of(inline_box, container_width))[item.side()];
    }
    slots.push_back(std::move(slot));
  }
  return slots;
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

// Takes as many slots as fit in `room`, and sets the widths of the tabs among them.
LineFit fit_line(Context& context, std::span<LineItem> slots, double indent, double room,
                 Purpose purpose) {
  std::optional<LineFit> allowed;
  std::optional<LineFit> emergency;
  double position = indent;
  double hanging = 0;
  bool has_content = false;
  for (std::size_t index = 0; index < slots.size(); ++index) {
    const InlineItem& item = *slots[index].item;
    const LineFit so_far{index, position - hanging};
    if (has_content && item.before == WrapOpportunity::allowed) {
      allowed = so_far;
    } else if (has_content && item.before == WrapOpportunity::emergency &&
               (purpose == Purpose::layout || shrinks_min_content(item))) {
      emergency = so_far;
    }
    if (item.kind == ItemKind::newline) {
      LineFit whole{index + 1, so_far.width};
      for (; whole.count < slots.size() && slots[whole.count].item->kind == ItemKind::close;
           ++whole.count) {
        whole.width += slots[whole.count].width;
      }
      return whole;
    }
    if (item.kind == ItemKind::tab) {
      slots[index].width = tab_width(context, item, position);
    }
    position += slots[index].width;
    if (is_content(item)) {
      has_content = true;
      hanging = hangs(item) ? hanging + slots[index].width : 0;
    }
    if (position - hanging > room + fit_tolerance && (allowed || emergency)) {
      return allowed ? *allowed : *emergency;
    }
  }
  return {slots.size(), position - hanging};
}

double widest_line(Context& context, const CssBox& block, std::vector<LineItem> slots,
                   double room) {
  double indent = resolve(block.style().text_indent(), 0);
  double widest = 0;
  for (std::span<LineItem> rest = slots; !rest.empty(); indent = 0) {
    const LineFit fit = fit_line(context, rest, indent, room, Purpose::min_content);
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
                            [](const LineItem& slot) { return hangs(*slot.item); }),
             line.end());
}

// Gives the width that remains.
double cut_short(std::vector<LineItem>& line, double width, double room,
                 const InlineItem& ellipsis) {
  for (; line.size() > 1 && width + ellipsis.text_width > room + fit_tolerance; line.pop_back()) {
    width -= line.back().width;
  }
  line.push_back({&ellipsis, ellipsis.text_width});
  return width + ellipsis.text_width;
}

// Gives what is left of `free_space`.
double justify(std::vector<LineItem>& line, double free_space) {
  const auto is_space = [](const LineItem& slot) { return slot.item->kind == ItemKind::space; };
  const auto spaces = static_cast<double>(std::ranges::count_if(line, is_space));
  for (LineItem& slot : line) {
    slot.width += is_space(slot) ? free_space / spaces : 0;
  }
  return spaces > 0 ? 0 : free_space;
}

// How much of a line's free_space room goes to its left. One that overflows does so at its end.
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

IntrinsicSizes inline_content_widths(Context& context, const CssBox& block) {
  const auto slots = [&](double IntrinsicSizes::*which) {
    return make_line_items(context, block, 0, [&](const LineItem& slot) {
      return outer_widths(context, *slot.item->box).*which;
    });
  };
  return {widest_line(context, block, slots(&IntrinsicSizes::least), 0),
          widest_line(context, block, slots(&IntrinsicSizes::most),
                      std::numeric_limits<double>::infinity())};
}

double lay_out_lines(Context& context, Fragment& block, const ContainingBlock& inside) {
  const CssBox& box = *block.box;
  std::vector<LineItem> slots = make_line_items(context, box, inside.width, [&](LineItem& slot) {
    slot.fragment = lay_out_to_fit(context, *slot.item->box, inside);
    return slot.fragment->size.width + horizontal(margins_of(*slot.item->box, inside.width));
  });
  context.count_instances(slots.size(), box.position());
  const std::optional<InlineItem> ellipsis = ellipsis_of(context, box);
  const Edges border_padding = block.border_padding();
  double indent = resolve(box.style().text_indent(), inside.width);
  double height = 0;
  for (std::span<LineItem> rest = slots; !rest.empty(); indent = 0) {
    context.task().checkpoint();
    LineFit fit = fit_line(context, rest, indent, inside.width, Purpose::layout);
    std::vector<LineItem> line(rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(fit.count));
    rest = rest.subspan(fit.count);
    const bool is_last = rest.empty() || std::ranges::any_of(line, [](const LineItem& slot) {
                           return slot.item->kind == ItemKind::newline;
                         });
    drop_hanging_spaces(line);
    if (ellipsis && fit.width > inside.width + fit_tolerance) {
      fit.width = cut_short(line, fit.width, inside.width, *ellipsis);
    }
    double free_space = inside.width - fit.width;
    if (box.style().text_align() == style::TextAlign::justify && !is_last && free_space > 0) {
      free_space = justify(line, free_space);
    }
    const double left = free_space * left_share(box, free_space) + (box.is_rtl() ? 0 : indent);
    height += add_line_box(context, block, line,
                           {border_padding.left + left, border_padding.top + height});
  }
  return height;
}

}  // namespace panto::layout::html
