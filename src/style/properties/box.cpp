#include "style/properties/box.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

#include "css/values/numeric.hpp"

namespace panto::style {
namespace {

PANTO_KEYWORD_ENUM(InnerDisplay, flow, flow_root, flex, grid, table, ruby, math);

struct DisplayPair {
  Display as_block;
  Display as_inline;
};

// In the order of InnerDisplay. A block of ruby is laid out as a plain block.
constexpr auto plain_displays = std::to_array<DisplayPair>({
    {Display::block, Display::inline_flow},
    {Display::flow_root, Display::inline_block},
    {Display::flex, Display::inline_flex},
    {Display::grid, Display::inline_grid},
    {Display::table, Display::inline_table},
    {Display::block, Display::ruby},
    {Display::block_math, Display::math},
});
constexpr auto list_item_displays = std::to_array<DisplayPair>({
    {Display::list_item, Display::inline_list_item},
    {Display::flow_root_list_item, Display::inline_block_list_item},
});

/// `<display-outside> || <display-inside> || list-item` (CSS Display 3, section 2).
std::optional<Display> take_outer_and_inner_display(Reader& in) {
  const auto take_is_inline = [](Reader& word) -> std::optional<bool> {
    const bool is_inline = word.take_ident("inline");
    return is_inline || word.take_ident("block") ? std::optional(is_inline) : std::nullopt;
  };
  std::optional<bool> is_inline;
  std::optional<InnerDisplay> inner;
  bool is_item = false;
  do {
    is_item = is_item || in.take_ident("list-item");
  } while (css::take_once(in, is_inline, take_is_inline) ||
           css::take_once(in, inner, css::take_keyword<InnerDisplay>));
  const auto index = static_cast<std::size_t>(inner.value_or(InnerDisplay::flow));
  if (is_item ? index >= list_item_displays.size() : !is_inline && !inner) {
    return std::nullopt;
  }
  const DisplayPair& pair = is_item ? list_item_displays[index] : plain_displays[index];
  return is_inline.value_or(inner >= InnerDisplay::ruby) ? pair.as_inline : pair.as_block;
}

}  // namespace

std::optional<Display> take_display(Reader& in) {
  const std::optional<Display> display = css::attempt(in, take_outer_and_inner_display);
  if (display || !in.is_attribute()) {
    return display ? display : css::take_keyword<Display>(in);
  }
  // SVG 1.1 lists these too, and they mean what every value but `none` does.
  if (in.take_ident("run-in") || in.take_ident("compact") || in.take_ident("marker")) {
    return Display::inline_flow;
  }
  return css::take_keyword<Display>(in);
}

std::optional<BoxSize> take_box_size(Reader& in) {
  return css::take_keyword_or<SizeKeyword, css::take_non_negative_length_percentage>(in);
}

std::optional<BoxSize> take_greatest_size(Reader& in) {
  if (in.peek().is_ident("auto")) {
    return std::nullopt;
  }
  return in.take_ident("none") ? BoxSize() : take_box_size(in);
}

std::optional<BoxSize> take_flex_basis(Reader& in) {
  return in.take_ident("content") ? BoxSize(SizeKeyword::max_content) : take_box_size(in);
}

std::optional<AutoOr<Length>> take_margin(Reader& in) {
  return css::take_keyword_or<Auto, css::take_length_percentage>(in);
}

std::optional<Length> take_border_width(Reader& in) {
  constexpr std::array<double, 3> widths{1, 3, 5};
  if (in.peek().is(css::TokenType::ident)) {
    if (const std::optional<std::size_t> index =
            css::find_keyword("thin medium thick", in.peek().text)) {
      in.take();
      return Length::from_pixels(widths[*index]);
    }
  }
  return css::take_non_negative_length(in);
}

std::optional<NormalOr<Length>> take_gap(Reader& in) {
  return css::take_keyword_or<Normal, css::take_non_negative_length_percentage>(in);
}

std::optional<LengthPair> take_size_pair(Reader& in) {
  const std::optional<Length> x = css::take_non_negative_length_percentage(in);
  if (!x) {
    return std::nullopt;
  }
  return LengthPair{*x, css::take_non_negative_length_percentage(in).value_or(*x)};
}

std::string serialize(Display display) {
  std::string words = css::serialize(display);
  std::ranges::replace(words, '+', ' ');
  return words;
}

std::optional<Display> interpolate(Display from, Display to, double progress) {
  if (from == Display::none) {
    return progress > 0 ? to : from;
  }
  if (to == Display::none) {
    return progress < 1 ? from : to;
  }
  return std::nullopt;
}

}  // namespace panto::style
