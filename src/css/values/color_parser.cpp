// The grammar of `<color>`.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <utility>

#include "base/strings.hpp"
#include "css/tokenizer.hpp"
#include "css/values/color.hpp"
#include "css/values/color_conversion.hpp"
#include "css/values/color_formula.hpp"
#include "css/values/color_names.hpp"
#include "css/values/keyword.hpp"
#include "css/values/math.hpp"
#include "css/values/numeric.hpp"

namespace panto::css {
namespace {

/// A colour in its own space, as the functions around it need it.
struct ColorTerm {
  SpaceColor fixed;
  Color::Kind kind = Color::Kind::modern;
  /// In place of `fixed`, if the colour depends on `currentcolor`.
  std::function<SpaceColor(panto::Color)> formula;

  SpaceColor evaluate(panto::Color current) const { return formula ? formula(current) : fixed; }
};

template <class Formula>
ColorTerm derive_color(bool uses_current, Formula formula) {
  if (uses_current) {
    return {.formula = std::move(formula)};
  }
  return {.fixed = formula(panto::Color())};
}

std::optional<ColorTerm> take_color_term(Reader& in);

constexpr double unbounded = std::numeric_limits<double>::infinity();

struct ComponentSyntax {
  /// What 100% is. A hue, which takes angles in place of percentages, has 0.
  double full = 1;
  NumericRange range;
};

struct ColorFunction {
  std::string_view names;
  ColorSpace space = ColorSpace::srgb;
  std::array<std::string_view, 4> keywords;
  std::array<ComponentSyntax, 3> channels;
  /// How many of the function's numbers make one of the space's.
  double scale = 1;

  bool is_legacy() const {
    return scale != 1 || space == ColorSpace::hsl || space == ColorSpace::hwb;
  }
  ComponentSyntax channel(std::size_t index) const {
    return index == alpha_channel ? ComponentSyntax{1, {0, 1}} : channels[index];
  }
};

constexpr ComponentSyntax hue_syntax{0};
constexpr ComponentSyntax byte_syntax{255};

constexpr auto color_functions = std::to_array<ColorFunction>({
    {"rgb rgba",
     ColorSpace::srgb,
     {"r", "g", "b", "alpha"},
     {byte_syntax, byte_syntax, byte_syntax},
     255},
    {"hsl hsla",
     ColorSpace::hsl,
     {"h", "s", "l", "alpha"},
     {{hue_syntax, {100, {0, unbounded}}, {100}}}},
    {"hwb", ColorSpace::hwb, {"h", "w", "b", "alpha"}, {{hue_syntax, {100}, {100}}}},
    {"lab", ColorSpace::lab, {"l", "a", "b", "alpha"}, {{{100, {0, 100}}, {125}, {125}}}},
    {"lch",
     ColorSpace::lch,
     {"l", "c", "h", "alpha"},
     {{{100, {0, 100}}, {150, {0, unbounded}}, hue_syntax}}},
    {"oklab", ColorSpace::oklab, {"l", "a", "b", "alpha"}, {{{1, {0, 1}}, {0.4}, {0.4}}}},
    {"oklch",
     ColorSpace::oklch,
     {"l", "c", "h", "alpha"},
     {{{1, {0, 1}}, {0.4, {0, unbounded}}, hue_syntax}}},
});

/// What `color()` is once it has named its space.
std::optional<ColorFunction> take_predefined_space(Reader& in) {
  const std::optional<ColorSpace> space = take_keyword<ColorSpace>(in);
  if (!space || *space > ColorSpace::xyz_d65) {
    return std::nullopt;
  }
  if (*space >= ColorSpace::xyz_d50) {
    return ColorFunction{"color", *space, {"x", "y", "z", "alpha"}, {}};
  }
  return ColorFunction{"color", *space, {"r", "g", "b", "alpha"}, {}};
}

struct ColorComponent {
  /// In the function's numbers; nothing for `none`.
  std::optional<Calculation> value;
  bool is_percentage = false;
};

std::optional<ColorComponent> take_channel(Reader& in, ComponentSyntax syntax,
                                           const MathContext& context) {
  if (in.take_ident("none")) {
    return ColorComponent();
  }
  std::optional<Numeric> numeric = take_numeric(in, context);
  const NumericType other_type = syntax.full == 0 ? NumericType::angle : NumericType::percentage;
  if (!numeric || (numeric->type != NumericType::number && numeric->type != other_type)) {
    return std::nullopt;
  }
  const bool is_percentage = numeric->type == NumericType::percentage;
  if (is_percentage) {
    numeric->value.apply(MathOperator::multiply, Calculation(syntax.full));
    numeric->value.apply(MathOperator::divide, Calculation(100));
  }
  return ColorComponent{std::move(numeric->value), is_percentage};
}

using ColorComponents = std::array<ColorComponent, 4>;

/// Section 4.1.2: only `rgb()` and `hsl()` may have commas, and then fewer kinds of channel.
bool allows_commas(const ColorFunction& function, const ColorComponents& values) {
  if (!std::ranges::all_of(
          values, [](const ColorComponent& channel) { return channel.value.has_value(); })) {
    return false;
  }
  if (function.space == ColorSpace::hsl) {
    return values[1].is_percentage && values[2].is_percentage;
  }
  return function.scale != 1 && values[0].is_percentage == values[1].is_percentage &&
         values[1].is_percentage == values[2].is_percentage;
}

std::optional<ColorComponents> take_channels(Reader& in, const ColorFunction& function,
                                             const MathContext& context) {
  const bool is_relative = !context.variables.empty();
  ColorComponents values;
  values[alpha_channel].value = is_relative ? Calculation::variable(alpha_channel) : Calculation(1);
  bool has_commas = false;
  for (std::size_t i = 0; i < alpha_channel || (i == alpha_channel && !in.at_end()); ++i) {
    has_commas = i == 1 ? in.peek().is(TokenType::comma) : has_commas;
    const bool is_separated =
        has_commas ? in.take_comma() : i != alpha_channel || in.take_delim('/');
    std::optional<ColorComponent> value = take_channel(in, function.channel(i), context);
    if (!is_separated || !value) {
      return std::nullopt;
    }
    values[i] = std::move(*value);
  }
  if (has_commas && (is_relative || !allows_commas(function, values))) {
    return std::nullopt;
  }
  return values;
}

SpaceColor evaluate_channels(const ColorFunction& function, const ColorComponents& values,
                             const SpaceColor& origin) {
  std::array<double, 4> variables{};
  for (std::size_t i = 0; i < variables.size(); ++i) {
    variables[i] = to_finite(origin.channels[i]) * (i == alpha_channel ? 1 : function.scale);
  }
  SpaceColor color{function.space, {}};
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const NumericRange range = function.channel(i).range;
    const std::optional<Calculation>& value = values[i].value;
    color.channels[i] =
        value ? std::clamp(to_finite(value->evaluate(variables)), range.least, range.most)
              : std::numeric_limits<double>::quiet_NaN();
    color.channels[i] /= i == alpha_channel ? 1 : function.scale;
  }
  return color;
}

/// Colours of the old kinds cannot leave sRGB's gamut.
void clamp_legacy(SpaceColor& color) {
  for (std::size_t i = 0; i < alpha_channel; ++i) {
    if (i != hue_channel(color.space) && !std::isnan(color.channels[i])) {
      color.channels[i] =
          std::clamp(color.channels[i], 0.0, color.space == ColorSpace::srgb ? 1.0 : 100.0);
    }
  }
}

/// `listed` is null for `color()`.
std::optional<ColorTerm> take_function_arguments(Reader& in, const ColorFunction* listed) {
  const bool is_relative = in.take_ident("from");
  std::optional<ColorTerm> origin = is_relative ? take_color_term(in) : ColorTerm();
  const std::optional<ColorFunction> function =
      listed != nullptr ? *listed : take_predefined_space(in);
  if (!origin || !function) {
    return std::nullopt;
  }
  const MathContext context{.variables = std::span(function->keywords).first(is_relative ? 4 : 0)};
  std::optional<ColorComponents> values = take_channels(in, *function, context);
  if (!values) {
    return std::nullopt;
  }
  if (is_relative) {
    const bool uses_current = origin->formula != nullptr;
    return derive_color(uses_current, [function = *function, values = std::move(*values),
                                       origin = std::move(*origin)](panto::Color current) {
      return evaluate_channels(function, values, convert(origin.evaluate(current), function.space));
    });
  }
  ColorTerm term{.fixed = evaluate_channels(*function, *values, {})};
  if (function->is_legacy()) {
    clamp_legacy(term.fixed);
    term.kind = Color::Kind::legacy;
  }
  return term;
}

struct MixPart {
  ColorTerm color;
  std::optional<Percentage> share;
};

std::optional<MixPart> take_mix_part(Reader& in) {
  const std::optional<Percentage> share = take_percentage_in(in, {0, 100});
  std::optional<ColorTerm> color = take_color_term(in);
  if (!color) {
    return std::nullopt;
  }
  return MixPart{std::move(*color), share ? share : take_percentage_in(in, {0, 100})};
}

// CSS Color 5, section 3.
std::optional<ColorTerm> take_mix_arguments(Reader& in) {
  const std::optional<MixingMethod> method = take_mixing_method(in);
  std::optional<MixPart> first = !method || in.take_comma() ? take_mix_part(in) : std::nullopt;
  std::optional<MixPart> second = first && in.take_comma() ? take_mix_part(in) : std::nullopt;
  if (!first || !second) {
    return std::nullopt;
  }
  const double first_share =
      first->share ? first->share->percent : 100 - second->share.value_or(Percentage{50}).percent;
  const double total = second->share ? first_share + second->share->percent : 100;
  const double progress = total > 0 ? 1 - first_share / total : 0.5;
  const bool uses_current = first->color.formula || second->color.formula;
  return derive_color(uses_current, [=, from = std::move(first->color),
                                     to = std::move(second->color)](panto::Color current) {
    SpaceColor mixed = mix(from.evaluate(current), to.evaluate(current), progress,
                           method.value_or(MixingMethod()));
    mixed.channels[alpha_channel] *= std::min(total / 100, 1.0);
    return mixed;
  });
}

std::optional<ColorTerm> take_light_dark_arguments(Reader& in) {
  std::optional<ColorTerm> light = take_color_term(in);
  std::optional<ColorTerm> dark = light && in.take_comma() ? take_color_term(in) : std::nullopt;
  if (!dark) {
    return std::nullopt;
  }
  return in.value_resolver().is_dark() ? std::move(dark) : std::move(light);
}

/// White or black, whichever has the greater contrast ratio with the colour (WCAG 2.1).
std::optional<ColorTerm> take_contrast_argument(Reader& in) {
  std::optional<ColorTerm> background = take_color_term(in);
  if (!background) {
    return std::nullopt;
  }
  const bool uses_current = background->formula != nullptr;
  return derive_color(uses_current, [background = std::move(*background)](panto::Color current) {
    constexpr double flare = 0.05;
    const double luminance =
        to_finite(convert(background.evaluate(current), ColorSpace::xyz_d65).channels[1]) + flare;
    const float level = luminance * luminance > (1 + flare) * flare ? 0 : 1;
    return from_srgb({level, level, level, 1});
  });
}

std::optional<ColorTerm> take_color_function(Reader& in) {
  const auto take_channels_of = [&in](const ColorFunction* listed) {
    return take_inside(
        in, [listed](Reader& inside) { return take_function_arguments(inside, listed); });
  };
  for (const ColorFunction& function : color_functions) {
    if (find_keyword(function.names, in.peek().text)) {
      return take_channels_of(&function);
    }
  }
  if (in.peek().is_function("color")) {
    return take_channels_of(nullptr);
  }
  if (in.peek().is_function("light-dark")) {
    return take_inside(in, take_light_dark_arguments);
  }
  if (in.peek().is_function("contrast-color")) {
    return take_inside(in, take_contrast_argument);
  }
  return take_call(in, "color-mix", take_mix_arguments);
}

std::optional<panto::Color> take_one_word_color(Reader& in) {
  const Token& token = in.peek();
  std::optional<panto::Color> color;
  if (token.is(TokenType::hash)) {
    color = parse_hex_color(token.text);
  } else if (token.is(TokenType::ident)) {
    color = find_named_color(token.text);
    color = color ? color : find_system_color(token.text, in.context());
  }
  if (color) {
    in.take();
  }
  return color;
}

std::optional<ColorTerm> take_color_term(Reader& in) {
  if (in.peek().is(TokenType::function)) {
    return take_color_function(in);
  }
  if (in.take_ident("currentcolor")) {
    return ColorTerm{.formula = from_srgb};
  }
  const std::optional<panto::Color> color = take_one_word_color(in);
  return color ? std::optional(ColorTerm{from_srgb(*color), Color::Kind::legacy}) : std::nullopt;
}

/// Browsers keep colours of the old kinds in bytes.
panto::Color round_to_bytes(panto::Color color) {
  const auto round = [](float channel) { return std::round(channel * 255) / 255; };
  return {round(color.red), round(color.green), round(color.blue), color.alpha};
}

}  // namespace

std::optional<Color> take_color(Reader& in) {
  if (in.take_ident("currentcolor")) {
    return Color::current();
  }
  if (const std::optional<panto::Color> color = take_one_word_color(in)) {
    return Color(*color);
  }
  // A formula is worked out again for each element that uses it.
  constexpr std::size_t most_formula_tokens = 1024;
  Reader ahead = in;
  std::optional<ColorTerm> term = take_color_term(ahead);
  if (!term || (term->formula && in.peek().inner_size > most_formula_tokens)) {
    return std::nullopt;
  }
  const TokenSpan written = std::exchange(in, ahead).rest();
  if (term->formula) {
    return Color(std::make_shared<ColorFormula>(ColorFormula{
        std::move(term->formula), to_text(written.first(1 + written.front().inner_size))}));
  }
  const panto::Color srgb = to_srgb(term->fixed);
  return Color(term->kind == Color::Kind::legacy ? round_to_bytes(srgb) : srgb, term->kind);
}

std::optional<Color> parse_plain_color(std::string_view text) {
  if (equals_ignoring_case(text, "currentcolor")) {
    return Color::current();
  }
  const std::optional<panto::Color> color =
      text.starts_with('#') ? parse_hex_color(text.substr(1)) : find_named_color(text);
  return color ? std::optional(Color(*color)) : std::nullopt;
}

std::optional<panto::Color> parse_color(std::string_view text) {
  const TokenList tokens(text);
  ParserContext context;
  const std::optional<Color> color = parse_whole(Reader(tokens.cursor(), context), take_color);
  return color ? std::optional(color->resolve({0, 0, 0, 1})) : std::nullopt;
}

}  // namespace panto::css
