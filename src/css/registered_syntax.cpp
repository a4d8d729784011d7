#include "css/registered_syntax.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "base/strings.hpp"
#include "css/substitution_syntax.hpp"
#include "css/values/color.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"
#include "css/values/text.hpp"

namespace panto::css {
namespace {

struct DataType {
  std::string_view name;
  bool (*skip)(Reader& in);
  /// Takes one item and writes it as computed. Null for a type that is kept as its tokens.
  std::string (*take_computed)(Reader& in);
  /// Takes one item from each reader. Null for a type that can only be swapped.
  std::optional<std::string> (*take_sum)(Reader& from, double from_weight, Reader& to,
                                         double to_weight);
};

template <auto parse>
bool skip_item(Reader& in) {
  return parse(in).has_value();
}

template <auto parse>
std::string take_computed_item(Reader& in) {
  return serialize(parse(in).value());
}

std::string take_computed_resolution(Reader& in) {
  return concat(serialize(take_resolution(in).value()), "dppx");
}

template <auto parse>
std::optional<std::string> take_item_sum(Reader& from, double from_weight, Reader& to,
                                         double to_weight) {
  const std::optional<ItemOf<parse>> one = parse(from);
  const std::optional<ItemOf<parse>> other = parse(to);
  if (!one || !other) {
    return std::nullopt;
  }
  const std::optional<ItemOf<parse>> sum = weighted_sum(*one, from_weight, *other, to_weight);
  return sum ? std::optional(serialize(*sum)) : std::nullopt;
}

template <auto parse>
constexpr DataType summable_type(std::string_view name) {
  return {name, skip_item<parse>, take_computed_item<parse>, take_item_sum<parse>};
}

std::optional<Percentage> take_any_percentage(Reader& in) {
  return take_percentage_in(in, {});
}

// The grammars of images and transforms belong to the properties, which check them on use.
bool skip_function_of(Reader& in, std::initializer_list<std::string_view> families) {
  const Token* const function = in.take(TokenType::function);
  return function != nullptr && std::ranges::any_of(families, [&](std::string_view family) {
           return contains_ignoring_case(function->text, family);
         });
}

bool skip_image(Reader& in) {
  return take_url(in) || skip_function_of(in, {"gradient", "image", "cross-fade"});
}

bool skip_transform_function(Reader& in) {
  return skip_function_of(in, {"matrix", "translate", "scale", "rotate", "skew", "perspective"});
}

constexpr std::array<DataType, 14> data_types{{
    summable_type<take_angle>("<angle>"),
    summable_type<take_color>("<color>"),
    summable_type<take_integer>("<integer>"),
    summable_type<take_length>("<length>"),
    summable_type<take_length_percentage>("<length-percentage>"),
    summable_type<take_any_number>("<number>"),
    summable_type<take_any_percentage>("<percentage>"),
    {"<custom-ident>", skip_item<take_custom_ident>},
    {"<image>", skip_image},
    {"<resolution>", skip_item<take_resolution>, take_computed_resolution},
    {"<string>", skip_item<take_string>},
    {"<time>", skip_item<take_time>, take_computed_item<take_time>},
    {"<transform-function>", skip_transform_function},
    {"<url>", skip_item<take_url>},
}};

/// One alternative of a syntax.
struct SyntaxComponent {
  explicit SyntaxComponent(std::string_view text)
      : name(text == "<transform-list>" ? "<transform-function>+" : text),
        has_commas(name.ends_with('#')),
        repeats(has_commas || name.ends_with('+')) {
    name.remove_suffix(repeats ? 1 : 0);
    const auto* const found = std::ranges::find(data_types, name, &DataType::name);
    type = found != data_types.end() ? found : nullptr;
  }

  bool matches(TokenSpan value) const {
    ParserContext context;
    Reader in(Cursor(value), context);
    do {
      const bool is_keyword = in.peek().is(TokenType::ident) && in.peek().text == name;
      if (type != nullptr ? !type->skip(in) : !is_keyword || !in.take_ident(name)) {
        return false;
      }
    } while (has_commas ? in.take_comma() : repeats && !in.at_end());
    return in.at_end();
  }

  bool is_valid() const {
    const TokenList tokens(name);
    return type != nullptr || (tokens.tokens().size() == 1 &&
                               tokens.tokens()[0].is(TokenType::ident) && !is_reserved_name(name));
  }

  std::string_view name;
  bool has_commas;
  bool repeats;
  /// Null for a keyword.
  const DataType* type = nullptr;
};

std::optional<SyntaxComponent> find_component(TokenSpan value, std::string_view syntax) {
  for (const std::string_view text : split(syntax, '|')) {
    if (const SyntaxComponent component(text); component.matches(value)) {
      return component;
    }
  }
  return std::nullopt;
}

/// Nothing for what is not a length with a relative unit.
std::optional<LengthBasis> measure_of(const Token& token) {
  const Unit* const unit = token.is(TokenType::dimension) ? find_unit(token.text) : nullptr;
  return unit != nullptr ? unit->measure : std::nullopt;
}

TokenSpan with_absolute_lengths(TokenSpan value, const ValueResolver& value_resolver,
                                TokenStore& store) {
  std::vector<Token> tokens(value.begin(), value.end());
  for (Token& token : tokens) {
    if (const std::optional<LengthBasis> measure = measure_of(token)) {
      token.number *= find_unit(token.text)->size * value_resolver.pixels_per(*measure);
      token.text = "px";
      token.raw = store.keep(concat(serialize(token.number), token.text));
    }
  }
  return store.keep(std::move(tokens));
}

}  // namespace

bool is_valid_syntax(std::string_view syntax) {
  const std::vector<std::string_view> parts = split(syntax, '|');
  return syntax == "*" || (!parts.empty() && std::ranges::all_of(parts, [](std::string_view text) {
           return SyntaxComponent(text).is_valid();
         }));
}

bool matches_syntax(TokenSpan value, std::string_view syntax, WorkMeter& work) {
  if (syntax == "*") {
    return true;
  }
  work.add(syntax.size() * (1 + value.size()));
  return find_component(value, syntax).has_value();
}

std::optional<TokenSpan> compute_with_syntax(TokenSpan value, std::string_view syntax,
                                             const ValueResolver& value_resolver, TokenStore& store,
                                             WorkMeter& work) {
  constexpr std::uint64_t steps_to_rewrite_token = 64;
  if (syntax == "*") {
    return value;
  }
  work.add((steps_to_rewrite_token + syntax.size()) * (1 + value.size()));
  const std::optional<SyntaxComponent> component = find_component(value, syntax);
  if (!component) {
    return std::nullopt;
  }
  if (component->type == nullptr || component->type->take_computed == nullptr) {
    return with_absolute_lengths(value, value_resolver, store);
  }
  ParserContext context(Syntax::style_sheet, &value_resolver);
  std::string text;
  for (Reader in(Cursor(value), context); !in.at_end();) {
    text += component->type->take_computed(in);
    text += in.take_comma() ? ", " : in.at_end() ? "" : " ";
  }
  return store.tokenize(store.keep(std::move(text)), {}, work.task());
}

Basis basis_of(TokenSpan value, bool is_on_root) {
  Basis basis = Basis::none;
  for (const Token& token : value) {
    const LengthBasis measure = measure_of(token).value_or(LengthBasis::inch);
    if (measure == LengthBasis::lh || (is_on_root && measure == LengthBasis::root_lh)) {
      return Basis::line_height;
    }
    const LengthBasis last_of_own_font = is_on_root ? LengthBasis::root_ic : LengthBasis::ic;
    if ((measure >= LengthBasis::em && measure <= last_of_own_font) ||
        token.is_function("light-dark")) {
      basis = Basis::font;
    }
  }
  return basis;
}

bool is_computationally_independent(TokenSpan value) {
  return !has_substitutions(value) && std::ranges::none_of(value, [](const Token& token) {
    const LengthBasis measure = measure_of(token).value_or(LengthBasis::inch);
    return (measure >= LengthBasis::em && measure <= LengthBasis::root_lh) ||
           measure >= LengthBasis::container_width;
  });
}

std::optional<std::string> weighted_sum(TokenSpan from, double from_weight, TokenSpan to,
                                        double to_weight, std::string_view syntax) {
  const std::optional<SyntaxComponent> component = find_component(from, syntax);
  if (!component || component->type == nullptr || component->type->take_sum == nullptr) {
    return std::nullopt;
  }
  ParserContext context;
  Reader one(Cursor(from), context);
  Reader other(Cursor(to), context);
  std::string text;
  while (!one.at_end() || !other.at_end()) {
    const std::optional<std::string> item =
        component->type->take_sum(one, from_weight, other, to_weight);
    if (!item) {
      return std::nullopt;
    }
    text += *item;
    text += one.take_comma() && other.take_comma() ? ", " : " ";
  }
  return std::string(trim(text));
}

}  // namespace panto::css
