#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

#include "base/number.hpp"
#include "base/strings.hpp"
#include "css/values/color.hpp"
#include "css/word_list.hpp"
#include "style/presentational_hints.hpp"

namespace panto::style {
namespace {

using dom::Tag;

/// HTML reads a number from the front of a text and ignores the rest.
std::optional<double> leading_number(std::string_view& text) {
  skip_spaces(text);
  const std::optional<double> number = take_number(text);
  return number && *number >= 0 ? number : std::nullopt;
}

HintValue hint_pixels(std::string_view text) {
  const std::optional<double> number = leading_number(text);
  return number ? HintValue(concat(format_number(std::floor(*number)), "px")) : std::nullopt;
}

HintValue hint_dimension(std::string_view text) {
  const std::optional<double> number = leading_number(text);
  return number ? HintValue(concat(format_number(*number), text.starts_with('%') ? "%" : "px"))
                : std::nullopt;
}

/// The HTML Standard, section 2.3.6: any text at all is some colour.
HintValue hint_color(std::string_view text) {
  constexpr std::size_t longest_text = 128;
  constexpr std::size_t longest_channel = 8;
  text = trim(text);
  if (text.empty() || equals_ignoring_case(text, "transparent")) {
    return std::nullopt;
  }
  if ((!text.starts_with('#') || text.size() == 4) && css::parse_plain_color(text)) {
    return std::string(text);
  }
  std::string digits(text.substr(0, longest_text).substr(text.starts_with('#') ? 1 : 0));
  std::ranges::replace_if(
      digits, [](char c) { return hex_value(c) < 0; }, '0');
  const std::size_t stride = std::max<std::size_t>((digits.size() + 2) / 3, 1);
  digits.resize(3 * stride, '0');
  std::size_t skipped = stride - std::min(stride, longest_channel);
  while (stride - skipped > 2 && digits[skipped] == '0' && digits[stride + skipped] == '0' &&
         digits[2 * stride + skipped] == '0') {
    ++skipped;
  }
  std::string color = "#";
  for (std::size_t start = 0; start < digits.size(); start += stride) {
    color += stride == 1 ? concat("0", digits[start]) : digits.substr(start + skipped, 2);
  }
  return color;
}

HintValue hint_font_size(std::string_view text) {
  constexpr std::array<std::string_view, 7> sizes{"x-small", "small",    "medium",   "large",
                                                  "x-large", "xx-large", "xxx-large"};
  constexpr double usual_size = 3;
  skip_spaces(text);
  const double base = text.starts_with('+') || text.starts_with('-') ? usual_size : 0;
  const std::optional<double> number = take_number(text);
  if (!number) {
    return std::nullopt;
  }
  const double size = std::clamp<double>(base + std::trunc(*number), 1, sizes.size());
  return std::string(sizes[static_cast<std::size_t>(size) - 1]);
}

/// Unlike the keywords of CSS, these align blocks as well as text.
HintValue hint_block_alignment(std::string_view text) {
  const std::string side = to_lower(trim(text));
  return side == "justify" ? side : concat("-webkit-", side == "middle" ? "center" : side);
}

HintValue hint_side(std::string_view text) {
  return css::contains_word("left right", to_lower(text)) ? HintValue(text) : std::nullopt;
}

HintValue hint_cleared_side(std::string_view text) {
  return to_lower(text) == "all" ? "both" : std::string(text);
}

HintValue hint_image_alignment(std::string_view text) {
  return css::contains_word("absmiddle center", to_lower(text)) ? "middle" : std::string(text);
}

HintValue hint_left_margin(std::string_view text) {
  return css::contains_word("center right", to_lower(text)) ? "auto" : "0";
}

HintValue hint_right_margin(std::string_view text) {
  return css::contains_word("center left", to_lower(text)) ? "auto" : "0";
}

HintValue hint_list_type(std::string_view text) {
  constexpr std::string_view letters = "1aAiI";
  constexpr std::array<std::string_view, letters.size()> names{
      "decimal", "lower-alpha", "upper-alpha", "lower-roman", "upper-roman"};
  const std::size_t index = text.size() == 1 ? letters.find(text) : std::string_view::npos;
  if (index != std::string_view::npos) {
    return std::string(names[index]);
  }
  return css::contains_word("none disc circle square", to_lower(text)) ? HintValue(text)
                                                                       : std::nullopt;
}

HintValue hint_table_border(std::string_view text) {
  return hint_pixels(text).value_or("1px");
}

HintValue hint_rule_height(std::string_view text) {
  const std::optional<double> size = leading_number(text);
  return size ? hint_pixels(format_number(std::max(*size - 2, 0.0))) : std::nullopt;
}

HintValue hint_thin_rule_border(std::string_view text) {
  const std::optional<double> size = leading_number(text);
  return size && *size < 2 ? HintValue("0") : std::nullopt;
}

struct HintRow {
  std::string_view elements;
  std::string_view attribute;
  std::string_view property;
  HintConversion convert;
  /// Where there is no `convert`.
  std::string_view fixed_value;
};

constexpr std::string_view any_element;
constexpr std::string_view table_parts = "col colgroup tbody td tfoot th thead tr";
constexpr std::string_view embedded_content = "embed iframe img object video";

constexpr auto hint_rows = std::to_array<HintRow>({
    {any_element, "dir", "direction", hint_as_written},
    {"font", "color", "color", hint_color},
    {"font", "face", "font-family", hint_as_written},
    {"font", "size", "font-size", hint_font_size},
    {"body", "text", "color", hint_color},
    {"body table tbody td tfoot th thead tr", "bgcolor", "background-color", hint_color},
    {"div p", "align", "text-align", hint_block_alignment},
    {"h1 h2 h3 h4 h5 h6", "align", "text-align", hint_as_written},
    {table_parts, "align", "text-align", hint_block_alignment},
    {table_parts, "valign", "vertical-align", hint_as_written},
    {"col colgroup hr table td th", "width", "width", hint_dimension},
    {"table td th tr", "height", "height", hint_dimension},
    {"td th", "nowrap", "white-space", nullptr, "nowrap"},
    {"hr table", "align", "margin-left", hint_left_margin},
    {"hr table", "align", "margin-right", hint_right_margin},
    {"img table", "align", "float", hint_side},
    {"br", "clear", "clear", hint_cleared_side},
    {"table", "border", "border-width", hint_table_border},
    {"table", "border", "border-style", nullptr, "outset"},
    {"table", "bordercolor", "border-color", hint_color},
    {"table", "cellspacing", "border-spacing", hint_pixels},
    {"table", "rules", "border-collapse", nullptr, "collapse"},
    {embedded_content, "width", "width", hint_dimension},
    {embedded_content, "height", "height", hint_dimension},
    {"img", "align", "vertical-align", hint_image_alignment},
    {"img", "border", "border-width", hint_pixels},
    {"img", "border", "border-style", nullptr, "solid"},
    {"img", "hspace", "margin-left", hint_dimension},
    {"img", "hspace", "margin-right", hint_dimension},
    {"img", "vspace", "margin-top", hint_dimension},
    {"img", "vspace", "margin-bottom", hint_dimension},
    {"hr", "size", "height", hint_rule_height},
    {"hr", "size", "border-bottom-width", hint_thin_rule_border},
    {"hr", "noshade", "border-style", nullptr, "solid"},
    {"hr", "noshade", "background-color", nullptr, "gray"},
    {"hr", "color", "border-style", nullptr, "solid"},
    {"hr", "color", "color", hint_color},
    {"hr", "color", "background-color", hint_color},
    {"li ol ul", "type", "list-style-type", hint_list_type},
});

/// A table's `cellpadding` and `border` style its cells.
void add_cell_hints(const dom::Element& cell, PresentationalHints& hints) {
  constexpr int most_levels = 3;
  const dom::Element* table = cell.parent();
  for (int level = 1; level < most_levels && table != nullptr && table->tag() != Tag::html_table;
       ++level) {
    table = table->parent();
  }
  if (table == nullptr || table->tag() != Tag::html_table) {
    return;
  }
  if (const std::optional<dom::Attribute> padding = table->attribute("cellpadding")) {
    add_hint(hints, "padding", convert_hint(hint_pixels, padding->value), padding->position);
  }
  const std::optional<dom::Attribute> border = table->attribute("border");
  if (border && convert_hint(hint_table_border, border->value) != "0px") {
    add_hint(hints, "border", "1px inset", border->position);
    add_hint(hints, "border-color", "inherit", border->position);
  }
}

}  // namespace

PresentationalHints html_hints(const dom::Element& element) {
  PresentationalHints hints;
  if (element.tag() == Tag::html_td || element.tag() == Tag::html_th) {
    add_cell_hints(element, hints);
  }
  for (const dom::Attribute attribute : element.attributes()) {
    for (const HintRow& row : hint_rows) {
      if (row.attribute == attribute.name &&
          (row.elements == any_element || css::contains_word(row.elements, element.name()))) {
        add_hint(hints, row.property,
                 row.convert != nullptr ? convert_hint(row.convert, attribute.value)
                                        : HintValue(row.fixed_value),
                 attribute.position);
      }
    }
  }
  return hints;
}

}  // namespace panto::style
