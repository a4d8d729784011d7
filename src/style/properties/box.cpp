#include "style/properties/box.hpp"

#include <array>
#include <cstddef>

#include "css/values/numeric.hpp"

namespace panto::style {
namespace {

/// The two-word forms of CSS Display 3, section 2.
std::optional<Display> take_outer_and_inner_display(Reader& in) {
  struct Inner {
    std::string_view name;
    Display as_block;
    Display as_inline;
  };
  constexpr auto inners = std::to_array<Inner>({
      {"flow", Display::block, Display::inline_flow},
      {"flow-root", Display::flow_root, Display::inline_block},
      {"flex", Display::flex, Display::inline_flex},
      {"grid", Display::grid, Display::inline_grid},
      {"table", Display::table, Display::inline_table},
      {"math", Display::block_math, Display::math},
  });
  const bool is_inline = in.take_ident("inline");
  if (is_inline || in.take_ident("block")) {
    for (const Inner& inner : inners) {
      if (in.take_ident(inner.name)) {
        return is_inline ? inner.as_inline : inner.as_block;
      }
    }
  }
  return std::nullopt;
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
  return display == Display::block_math ? "block math" : css::serialize(display);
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
