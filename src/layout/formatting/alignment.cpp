#include "layout/formatting/alignment.hpp"

namespace panto::layout {

FlexAxis main_axis(const CssBox& container) {
  using enum style::FlexDirection;
  const style::FlexDirection direction = container.style().flex_direction();
  return {direction == row || direction == row_reverse,
          direction == row_reverse || direction == column_reverse, container.is_rtl()};
}

FlexAxis cross_axis(const CssBox& container) {
  return {!main_axis(container).is_horizontal,
          container.style().flex_wrap() == style::FlexWrap::wrap_reverse, container.is_rtl()};
}

style::Alignment cross_alignment(const CssBox& item, const CssBox& container) {
  const style::Alignment own = item.style().align_self();
  return own.align == style::Align::automatic ? container.style().align_items() : own;
}

Spacing distribute(style::Alignment alignment, double free_space, std::size_t count,
                   const FlexAxis& axis) {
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

}  // namespace panto::layout
