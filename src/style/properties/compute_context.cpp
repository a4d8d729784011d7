#include "style/properties/compute_context.hpp"

#include <algorithm>

#include "base/number.hpp"
#include "css/tokenizer.hpp"
#include "css/values/numeric.hpp"
#include "style/properties/ancestry.hpp"

namespace panto::style {
namespace {

using css::LengthBasis;

double measure_by_font(LengthBasis measure, const ComputedStyle& style,
                       const ComputeContext& context) {
  const double size = style.font_size().pixels();
  if (measure == LengthBasis::em) {
    return size;
  }
  if (measure == LengthBasis::lh && style.line_height()) {
    return style.line_height()->resolve(size);
  }
  const FontProportions font =
      context.measure_font ? context.measure_font(style) : FontProportions();
  switch (measure) {
    case LengthBasis::ex:
      return size * font.x_height;
    case LengthBasis::ch:
      return size * font.zero_advance;
    case LengthBasis::cap:
      return size * font.cap_height;
    case LengthBasis::ic:
      return size * font.ideograph_advance;
    default:
      return size * font.normal_line_height;
  }
}

double measure_by_size(LengthBasis measure, Size size, const ComputedStyle& style) {
  switch (measure) {
    case LengthBasis::viewport_width:
      return size.width;
    case LengthBasis::viewport_height:
      return size.height;
    case LengthBasis::viewport_min:
      return std::min(size.width, size.height);
    case LengthBasis::viewport_max:
      return std::max(size.width, size.height);
    default:
      return is_vertical(style) == (measure == LengthBasis::viewport_inline) ? size.height
                                                                             : size.width;
  }
}

/// Each axis has its own nearest container (CSS Conditional Rules 5, section 7).
Size container_size_within(const ComputedStyle& parent, Size viewport) {
  const css::ContainerSize size = unit_size_of(nearest_container(parent));
  return {size.width.value_or(viewport.width), size.height.value_or(viewport.height)};
}

/// An attribute that is no property is read apart from its element's style, and knows no siblings.
class AttributeValueResolver final : public ElementValueResolver {
 public:
  AttributeValueResolver(const ComputedStyle& style, const ComputeContext& context)
      : ElementValueResolver(style, style, context) {}

  css::SiblingRank sibling_rank() const override { return {}; }
};

/// Lengths parted by commas or white space, with the help of the tokenizer.
std::optional<std::vector<Length>> read_lengths(std::string_view text,
                                                const css::ValueResolver& value_resolver) {
  const css::TokenList tokens(text);
  css::ParserContext context(css::Syntax::attribute, &value_resolver);
  std::vector<Length> lengths;
  for (Reader in(tokens.cursor(), context); !in.at_end(); in.take_comma()) {
    std::optional<Length> length = css::take_user_length(in);
    if (!length) {
      return std::nullopt;
    }
    lengths.push_back(std::move(*length));
  }
  return lengths;
}

}  // namespace

double ElementValueResolver::pixels_per(LengthBasis measure) const {
  if (measure == LengthBasis::inch) {
    return context_.dots_per_inch;
  }
  if (measure >= LengthBasis::container_width) {
    constexpr int offset = static_cast<int>(LengthBasis::container_width) -
                           static_cast<int>(LengthBasis::viewport_width);
    return measure_by_size(static_cast<LengthBasis>(static_cast<int>(measure) - offset),
                           container_size_within(parent_, context_.viewport), style_);
  }
  if (measure >= LengthBasis::viewport_width) {
    return measure_by_size(measure, context_.viewport, style_);
  }
  if (measure < LengthBasis::root_em) {
    return measure_by_font(measure, style_, context_);
  }
  constexpr int root_offset =
      static_cast<int>(LengthBasis::root_em) - static_cast<int>(LengthBasis::em);
  const bool is_root = parent_.is_identical({}) && context_.root_style.is_identical({});
  return measure_by_font(static_cast<LengthBasis>(static_cast<int>(measure) - root_offset),
                         is_root ? style_ : context_.root_style, context_);
}

css::SiblingRank ElementValueResolver::sibling_rank() const {
  return context_.rank_among_siblings ? context_.rank_among_siblings() : css::SiblingRank();
}

// CSS Color Adjustment 1, section 2.1: the preference decides only where both schemes are allowed.
bool ElementValueResolver::is_dark() const {
  const ColorSchemes& schemes = style_.color_scheme();
  return schemes.has(SchemeKeyword::dark) &&
         (context_.prefers_dark || !schemes.has(SchemeKeyword::light));
}

std::optional<Length> parse_length(std::string_view text, const ComputedStyle& style,
                                   const ComputeContext& context) {
  if (std::optional<Length> plain = css::parse_plain_length(text)) {
    return plain;
  }
  const css::TokenList tokens(text);
  const AttributeValueResolver value_resolver(style, context);
  css::ParserContext parser_context(css::Syntax::attribute, &value_resolver);
  return css::parse_whole(Reader(tokens.cursor(), parser_context), css::take_user_length);
}

std::optional<std::vector<Length>> parse_lengths(std::string_view text, const ComputedStyle& style,
                                                 const ComputeContext& context) {
  const std::optional<std::vector<double>> numbers = parse_numbers(text);
  if (!numbers) {
    return read_lengths(text, AttributeValueResolver(style, context));
  }
  std::vector<Length> lengths(numbers->size());
  std::ranges::transform(*numbers, lengths.begin(), Length::from_pixels);
  return lengths;
}

}  // namespace panto::style
