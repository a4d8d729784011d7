#include "layout/formatting/ruby.hpp"

#include <cstddef>
#include <unordered_map>
#include <utility>

#include "layout/formatting/sizing.hpp"

namespace panto::layout {
namespace {

bool is_ruby_container(const CssBox* box) {
  return box != nullptr && box->style().display() == style::Display::ruby;
}

bool is_ruby_text_item(const InlineItem& item) {
  return item.kind == InlineItem::Kind::atomic && is_ruby_annotation(*item.box);
}

// After a space, and between the characters of scripts that wrap without spaces.
bool stretches_after(const LineItem& item, const LineItem& next) {
  using enum InlineItem::Kind;
  const WrapOpportunity between = next.item->before;
  return item.item->kind == space ||
         (item.item->kind == word && next.item->kind == word &&
          (between == WrapOpportunity::allowed || between == WrapOpportunity::within_ruby));
}

double total_width(std::span<const LineItem> items) {
  double width = 0;
  for (const LineItem& item : items) {
    width += item.width;
  }
  return width;
}

// Whether the nearest content in that direction is text, which an annotation may overhang.
template <class Iterator>
bool meets_text(Iterator item, Iterator end) {
  using enum InlineItem::Kind;
  item = std::find_if(item, end, [](const LineItem& other) { return !other.item->is_edge(); });
  return item != end && (item->item->kind == word || item->item->kind == space);
}

void size_ruby_column(LayoutState& state, std::span<LineItem> items, std::size_t start,
                      std::size_t end, double container_width) {
  const CssBox& box = *items[end].item->box;
  const std::span<LineItem> base = items.subspan(start + 1, end - start - 1);
  state.budget().count_instances(base.size(), box.position());
  const double base_width = total_width(base);
  const double width = std::max(base_width, outer_widths(state, box).max_content);
  const double before =
      spread_ruby(base, width - base_width, items[end].item->inline_box->style().ruby_align());
  const double after = width - before - total_width(base);

  const double most = box.style().font_size().pixels() / 2;
  const std::span<LineItem> earlier = items.first(start);
  const std::span<LineItem> later = items.subspan(end + 1);
  const double over_start =
      meets_text(earlier.rbegin(), earlier.rend()) ? std::min(before, most) : 0;
  const double over_end = meets_text(later.begin(), later.end()) ? std::min(after, most) : 0;

  items[start].width = before - over_start;
  LineItem& annotation = items[end];
  annotation.width = after - over_end;
  annotation.fragment = state.lay_out(box, {{container_width}, width});
  const bool is_rtl = text::direction_at(annotation.item->level) == text::Direction::rtl;
  annotation.shift = is_rtl ? -over_end : after - width;
}

}  // namespace

bool is_ruby_annotation(const CssBox& box) {
  return box.style().display() == style::Display::ruby_text && is_ruby_container(box.inline_box);
}

std::vector<InlineItem> pair_ruby(std::vector<InlineItem> items) {
  if (std::ranges::none_of(items, is_ruby_text_item)) {
    return items;
  }
  std::vector<InlineItem> paired;
  // For each container, where its latest base starts.
  std::unordered_map<const CssBox*, std::size_t> base_starts;
  for (InlineItem& item : items) {
    const bool is_annotation = is_ruby_text_item(item);
    const CssBox* container = item.inline_box;
    const bool starts_base =
        is_annotation || (item.kind == InlineItem::Kind::open && is_ruby_container(container));
    if (is_annotation) {
      item.kind = InlineItem::Kind::annotation;
    }
    if (item.kind == InlineItem::Kind::close && !paired.empty() &&
        paired.back().kind == InlineItem::Kind::ruby_start) {
      paired.pop_back();
    }
    paired.push_back(std::move(item));
    if (const auto start = base_starts.find(container);
        is_annotation && start != base_starts.end()) {
      paired[start->second].before = paired[start->second + 1].before;
      for (InlineItem& inner : std::span(paired).subspan(start->second + 1)) {
        inner.before = inner.before == WrapOpportunity::allowed ? WrapOpportunity::within_ruby
                                                                : WrapOpportunity::none;
      }
    }
    if (starts_base) {
      base_starts[container] = paired.size();
      paired.push_back({.kind = InlineItem::Kind::ruby_start,
                        .inline_box = container,
                        .box = container,
                        .level = paired.back().level});
    }
  }
  return paired;
}

void size_ruby_columns(LayoutState& state, std::span<LineItem> items, double container_width) {
  std::unordered_map<const CssBox*, std::size_t> base_starts;
  for (std::size_t index = 0; index < items.size(); ++index) {
    const InlineItem& item = *items[index].item;
    if (item.kind == InlineItem::Kind::ruby_start) {
      base_starts[item.inline_box] = index;
    } else if (item.kind == InlineItem::Kind::annotation && base_starts.contains(item.inline_box)) {
      size_ruby_column(state, items, base_starts[item.inline_box], index, container_width);
    }
  }
}

double spread_ruby(std::span<LineItem> items, double free_space, style::RubyAlign align) {
  using enum style::RubyAlign;
  if (align == start || free_space <= 0) {
    return 0;
  }
  std::vector<LineItem*> stretched;
  for (std::size_t index = 1; index < items.size() && align != center; ++index) {
    if (stretches_after(items[index - 1], items[index])) {
      stretched.push_back(&items[index - 1]);
    }
  }
  const bool has_ends = align != space_between || stretched.empty();
  const double share = free_space / static_cast<double>(stretched.size() + (has_ends ? 1 : 0));
  for (LineItem* item : stretched) {
    item->width += share;
  }
  return has_ends ? share / 2 : 0;
}

LayoutBounds em_box(const CssBox& box) {
  const LayoutBounds font = content_area(box);
  const double scale = font.height() > 0 ? box.style().font_size().pixels() / font.height() : 0;
  return {font.ascent * scale, font.descent * scale};
}

double annotation_drop(const CssBox& annotation, const CssBox& container) {
  const LayoutBounds base = em_box(container);
  const LayoutBounds own = em_box(annotation);
  return container.style().ruby_position() == style::RubyPosition::over
             ? -(base.ascent + own.descent)
             : base.descent + own.ascent;
}

}  // namespace panto::layout
