#include "layout/formatting/alignment.hpp"

#include "layout/formatting/sizing.hpp"

namespace panto::layout {

Spacing distribute(style::Alignment alignment, double free_space, std::size_t count,
                   const AlignmentAxis& axis) {
  using enum style::Align;
  const double to_start = axis.is_reversed ? free_space : 0;
  const bool is_spaced = alignment.align == space_around || alignment.align == space_evenly;
  if (free_space < 0 && (alignment.is_safe || is_spaced)) {
    return {to_start};
  }
  const auto items = static_cast<double>(count);
  const double to_left = axis.runs_backwards() ? free_space : 0;
  switch (alignment.align) {
    case center:
      return {free_space / 2};
    case flex_end:
    case last_baseline:
      return {free_space};
    case start:
    case self_start:
      return {to_start};
    case end:
    case self_end:
      return {free_space - to_start};
    case left:
      return {axis.is_horizontal ? to_left : to_start};
    case right:
      return {axis.is_horizontal ? free_space - to_left : to_start};
    case space_between:
      return {0, free_space > 0 && count > 1 ? free_space / (items - 1) : 0};
    case space_around:
      return count > 0 ? Spacing{free_space / items / 2, free_space / items} : Spacing{};
    case space_evenly:
      return {free_space / (items + 1), free_space / (items + 1)};
    default:
      return {};
  }
}

double left_share(const CssBox& block, style::TextAlign align) {
  using enum style::TextAlign;
  const double at_start = block.is_rtl() ? 1 : 0;
  switch (align) {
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

style::Alignment self_alignment(const CssBox& item, style::Alignment own,
                                style::Alignment inherited, const AlignmentAxis& axis) {
  using enum style::Align;
  style::Alignment alignment = own.align == automatic ? inherited : own;
  if (alignment.align == self_start || alignment.align == self_end) {
    const bool is_opposed = axis.is_horizontal && item.is_rtl() != axis.is_rtl;
    alignment.align = (alignment.align == self_start) != is_opposed ? start : end;
  }
  return alignment;
}

AxisMargins margins_along(const CssBox& box, double container_width, const AlignmentAxis& axis) {
  const Sides<std::optional<double>> margins = computed_margins(box.style(), container_width);
  const Side forwards = axis.is_horizontal ? Side::left : Side::top;
  const Side start = axis.runs_backwards() ? opposite(forwards) : forwards;
  return {margins[start], margins[opposite(start)]};
}

double aligned_offset(style::Alignment alignment, const AxisMargins& margins, double free_space,
                      const AlignmentAxis& axis) {
  if (margins.automatic_count() == 0) {
    return *margins.before + distribute(alignment, free_space, 1, axis).before;
  }
  if (free_space < 0) {
    return margins.before.value_or(0) + (axis.is_reversed ? free_space : 0);
  }
  return margins.before.value_or(free_space / margins.automatic_count());
}

double baseline_of(const BoxFragment& item, style::Align kind) {
  const double first = item.first_baseline.value_or(item.size.height);
  const double baseline =
      kind == style::Align::baseline ? first : item.last_baseline.value_or(first);
  return is_scroll_container(*item.box) ? std::clamp(baseline, 0.0, item.size.height) : baseline;
}

BaselineExtent baseline_extent(const BoxFragment& item, style::Align kind, const Edges& margins) {
  const double baseline = baseline_of(item, kind);
  return {margins.top + baseline, item.size.height - baseline + margins.bottom};
}

}  // namespace panto::layout
