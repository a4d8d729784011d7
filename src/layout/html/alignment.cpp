#include "layout/html/alignment.hpp"

namespace panto::layout::html {

AxisFlow main_flow(const CssBox& container) {
  using enum style::FlexDirection;
  const style::FlexDirection direction = container.style().flex_direction();
  return {direction == row || direction == row_reverse,
          direction == row_reverse || direction == column_reverse, container.is_rtl()};
}

AxisFlow cross_flow(const CssBox& container) {
  return {!main_flow(container).is_horizontal,
          container.style().flex_wrap() == style::FlexWrap::wrap_reverse, container.is_rtl()};
}

style::Alignment cross_alignment(const CssBox& item, const CssBox& container) {
  const style::Alignment own = item.style().align_self();
  return own.align == style::Align::automatic ? container.style().align_items() : own;
}

Spacing distribute(style::Alignment alignment, double spare, std::size_t count,
                   const AxisFlow& flow) {
  using enum style::Align;
  const double to_start = flow.is_reversed ? spare : 0;
  const bool is_spaced = alignment.align == space_around || alignment.align == space_evenly;
  if (spare < 0 && (alignment.is_safe || is_spaced)) {
    return {to_start};
  }
  const auto items = static_cast<double>(count);
  const double to_left = flow.runs_backwards() ? spare : 0;
  switch (alignment.align) {
    case center:
      return {spare / 2};
    case flex_end:
      return {spare};
    case start:
    case self_start:
      return {to_start};
    case end:
    case self_end:
      return {spare - to_start};
    case left:
      return {flow.is_horizontal ? to_left : to_start};
    case right:
      return {flow.is_horizontal ? spare - to_left : to_start};
    case space_between:
      return {0, spare > 0 && count > 1 ? spare / (items - 1) : 0};
    case space_around:
      return count > 0 ? Spacing{spare / items / 2, spare / items} : Spacing{};
    case space_evenly:
      return {spare / (items + 1), spare / (items + 1)};
    default:
      return {};
  }
}

}  // namespace panto::layout::html
