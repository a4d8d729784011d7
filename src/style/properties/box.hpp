// The values of the properties of CSS boxes.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

enum class Display : std::uint8_t {
  inline_flow,
  block,
  none,
  contents,
  inline_block,
  flow_root,
  list_item,
  inline_list_item,
  flow_root_list_item,
  inline_block_list_item,
  flex,
  inline_flex,
  webkit_box,
  webkit_inline_box,
  grid,
  inline_grid,
  table,
  inline_table,
  table_row_group,
  table_header_group,
  table_footer_group,
  table_row,
  table_cell,
  table_column_group,
  table_column,
  table_caption,
  ruby,
  ruby_text,
  math,
  block_math
};
/// A "+" stands for the space within a value of several words.
constexpr std::string_view keywords_of(Display) {
  return "inline block none contents inline-block flow-root list-item inline+list-item "
         "flow-root+list-item inline+flow-root+list-item "
         "flex|-webkit-flex inline-flex|-webkit-inline-flex -webkit-box -webkit-inline-box grid "
         "inline-grid table inline-table table-row-group table-header-group table-footer-group "
         "table-row table-cell table-column-group table-column table-caption ruby ruby-text math "
         "block+math";
}

constexpr bool is_list_item(Display display) {
  return display >= Display::list_item && display <= Display::inline_block_list_item;
}

enum class SizeKeyword : std::uint8_t { automatic, min_content, max_content, fit_content, stretch };
constexpr std::string_view keywords_of(SizeKeyword) {
  return "auto min-content|-webkit-min-content max-content|-webkit-max-content "
         "fit-content|-webkit-fit-content stretch|-webkit-fill-available";
}
/// For SVG elements, every keyword means what `auto` does.
using BoxSize = OrKeyword<Length, SizeKeyword>;

PANTO_KEYWORD_ENUM(BoxSizing, content_box, border_box);

enum class BorderStyle : std::uint8_t {
  none,
  hidden,
  solid,
  dotted,
  dashed,
  double_line,
  groove,
  ridge,
  inset,
  outset
};
constexpr std::string_view keywords_of(BorderStyle) {
  return "none hidden solid dotted dashed double groove ridge inset outset";
}

enum class Positioning : std::uint8_t { in_flow, relative, absolute, fixed, sticky };
constexpr std::string_view keywords_of(Positioning) {
  return "static relative absolute fixed sticky";
}

PANTO_KEYWORD_ENUM(FloatSide, none, left, right, inline_start, inline_end);

PANTO_KEYWORD_ENUM(ObjectFit, fill, contain, cover, none, scale_down);

PANTO_KEYWORD_ENUM(FlexDirection, row, row_reverse, column, column_reverse);

PANTO_KEYWORD_ENUM(FlexWrap, nowrap, wrap, wrap_reverse);

PANTO_KEYWORD_ENUM(BorderCollapse, separate, collapse);

PANTO_KEYWORD_ENUM(TableLayout, automatic, fixed);

std::optional<Display> take_display(Reader& in);
std::optional<BoxSize> take_box_size(Reader& in);
std::optional<BoxSize> take_greatest_size(Reader& in);
std::optional<BoxSize> take_flex_basis(Reader& in);
std::optional<AutoOr<Length>> take_margin(Reader& in);
std::optional<Length> take_border_width(Reader& in);
std::optional<NormalOr<Length>> take_gap(Reader& in);
/// One length for both directions, or two.
std::optional<LengthPair> take_size_pair(Reader& in);

std::string serialize(Display display);
/// Displayed all the way between the ends, if one of them is `none` (CSS Display 4, section 2.9).
std::optional<Display> interpolate(Display from, Display to, double progress);

}  // namespace panto::style
