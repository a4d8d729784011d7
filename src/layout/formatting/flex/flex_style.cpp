#include "layout/formatting/flex/flex_style.hpp"

#include <array>
#include <cstddef>

namespace panto::layout {
namespace {

style::Alignment modern_alignment(style::BoxPack pack) {
  using enum style::Align;
  return {std::array{start, end, center, space_between}[static_cast<std::size_t>(pack)]};
}

style::Alignment modern_alignment(style::BoxAlign align) {
  using enum style::Align;
  return {std::array{stretch, start, end, center, baseline}[static_cast<std::size_t>(align)]};
}

}  // namespace

bool is_webkit_box(const CssBox& box) {
  const style::Display display = box.style().display();
  return display == style::Display::webkit_box || display == style::Display::webkit_inline_box;
}

FlexStyle::FlexStyle(const CssBox& container) : is_legacy(is_webkit_box(container)) {
  const style::ComputedStyle& style = container.style();
  main.is_rtl = cross.is_rtl = container.is_rtl();
  if (is_legacy) {
    main.is_horizontal = style.box_orient() == style::BoxOrient::horizontal;
    main.is_reversed = style.box_direction() == style::BoxDirection::reverse;
    justify_content = modern_alignment(style.box_pack());
    align_items = modern_alignment(style.box_align());
  } else {
    using enum style::FlexDirection;
    const style::FlexDirection direction = style.flex_direction();
    main.is_horizontal = direction == row || direction == row_reverse;
    main.is_reversed = direction == row_reverse || direction == column_reverse;
    cross.is_reversed = style.flex_wrap() == style::FlexWrap::wrap_reverse;
    is_single_line = style.flex_wrap() == style::FlexWrap::nowrap;
    justify_content = style.justify_content();
    align_items = style.align_items();
  }
  cross.is_horizontal = !main.is_horizontal;
}

style::Alignment FlexStyle::alignment_of(const CssBox& item) const {
  return is_legacy ? align_items
                   : self_alignment(item, item.style().align_self(), align_items, cross);
}

}  // namespace panto::layout
