#include "layout/box_tree/box_type.hpp"

namespace panto::layout {

using style::Display;

// An inline with a writing mode of its own is an inline block (CSS Writing Modes 4, section 3.2).
bool is_plain_inline(const style::ComputedStyle& style, const CssBox& parent) {
  const Display display = style.display();
  if (display == Display::ruby_text) {
    return parent.style().display() != Display::ruby;
  }
  return (display == Display::inline_flow || display == Display::inline_list_item ||
          display == Display::ruby || display == Display::math) &&
         style.writing_mode() == parent.style().writing_mode();
}

bool is_floated(const style::ComputedStyle& style) {
  return style.float_side() != style::FloatSide::none;
}

BoxType type_of(const style::ComputedStyle& style) {
  switch (style.display()) {
    case Display::flex:
    case Display::inline_flex:
    case Display::webkit_box:
    case Display::webkit_inline_box:
      return {clamps_lines(style) ? BoxKind::block : BoxKind::flex, BoxRole::independent};
    case Display::grid:
    case Display::inline_grid:
      return {BoxKind::grid, BoxRole::independent};
    case Display::table:
    case Display::inline_table:
      return {BoxKind::table, BoxRole::independent};
    case Display::table_row_group:
    case Display::table_header_group:
    case Display::table_footer_group:
      return {BoxKind::row_group, BoxRole::independent};
    case Display::table_row:
      return {BoxKind::row, BoxRole::independent};
    case Display::table_column_group:
    case Display::table_column:
      return {BoxKind::column, BoxRole::independent};
    case Display::table_cell:
      return {BoxKind::block, BoxRole::cell};
    case Display::table_caption:
      return {BoxKind::block, BoxRole::caption};
    case Display::block:
    case Display::list_item:
      return {BoxKind::block, scrolls_or_clips(style) ? BoxRole::independent : BoxRole::flow};
    default:
      return {BoxKind::block, BoxRole::independent};
  }
}

BoxType blockified(BoxKind kind, BoxRole role) {
  const bool stays = kind == BoxKind::flex || kind == BoxKind::grid || kind == BoxKind::table ||
                     kind == BoxKind::math || kind == BoxKind::replaced ||
                     kind == BoxKind::control || kind == BoxKind::fieldset;
  return {stays ? kind : BoxKind::block, role};
}

}  // namespace panto::layout
