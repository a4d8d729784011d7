#include "css/media.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>

#include "base/strings.hpp"
#include "css/condition.hpp"
#include "css/syntax.hpp"
#include "css/values/numeric.hpp"
#include "css/word_list.hpp"

namespace panto::css {
namespace {

constexpr double bits_per_channel = 8;
// Sizes that went through a scale are equal if they differ by no more than this, relatively.
constexpr double media_tolerance = 1e-7;

struct KeywordFeature {
  std::string_view name;
  std::string_view value;
  std::string_view other_values;
};

constexpr std::array<KeywordFeature, 16> fixed_features{{
    {"any-hover", "hover", "none"},
    {"any-pointer", "fine", "none coarse"},
    {"color-gamut", "srgb", "p3 rec2020"},
    {"display-mode", "browser", "fullscreen minimal-ui picture-in-picture standalone"},
    {"dynamic-range", "standard", "high"},
    {"forced-colors", "none", "active"},
    {"hover", "hover", "none"},
    {"inverted-colors", "none", "inverted"},
    {"overflow-block", "scroll", "none paged"},
    {"overflow-inline", "scroll", "none"},
    {"pointer", "fine", "none coarse"},
    {"prefers-contrast", "no-preference", "less more custom"},
    {"prefers-reduced-motion", "no-preference", "reduce"},
    {"prefers-reduced-transparency", "no-preference", "reduce"},
    {"scripting", "none", "initial-only enabled"},
    {"update", "fast", "none slow"},
}};

std::optional<KeywordFeature> find_keyword_feature(std::string_view name, const Medium& medium) {
  if (name == "prefers-color-scheme") {
    return {{name, medium.color_scheme == ColorScheme::dark ? "dark" : "light", "dark light"}};
  }
  if (name == "orientation") {
    const bool is_wide = medium.viewport.width > medium.viewport.height;
    return {{name, is_wide ? "landscape" : "portrait", "landscape portrait"}};
  }
  const auto* const found = std::ranges::find(fixed_features, name, &KeywordFeature::name);
  return found != fixed_features.end() ? std::optional(*found) : std::nullopt;
}

/// `rest` is what follows the feature's name.
Truth test_keyword_feature(const KeywordFeature& feature, Reader rest) {
  if (rest.at_end()) {
    return truth_of(feature.value != "none" && feature.value != "no-preference");
  }
  const Token* const keyword =
      rest.take(TokenType::colon) != nullptr ? rest.take(TokenType::ident) : nullptr;
  if (keyword == nullptr || !rest.at_end()) {
    return Truth::unknown;
  }
  if (keyword->is_ident(feature.value)) {
    return Truth::yes;
  }
  return contains_word(feature.other_values, to_lower(keyword->text)) ? Truth::no : Truth::unknown;
}

std::optional<double> take_media_length(Reader& in) {
  const std::optional<Length> length = take_length(in);
  return length ? std::optional(length->pixels()) : std::nullopt;
}

std::optional<double> take_media_ratio(Reader& in) {
  const std::optional<double> width = take_non_negative_number(in);
  const std::optional<double> height = in.take_delim('/') ? take_non_negative_number(in) : 1;
  return width && height ? std::optional(*width / *height) : std::nullopt;
}

struct RangeFeature {
  double value;
  std::optional<double> (*take_value)(Reader&);
};

std::optional<RangeFeature> find_range_feature(std::string_view name, const Medium& medium) {
  if (name == "width" || name == "device-width") {
    return {{medium.viewport.width, take_media_length}};
  }
  if (name == "height" || name == "device-height") {
    return {{medium.viewport.height, take_media_length}};
  }
  if (name == "aspect-ratio" || name == "device-aspect-ratio") {
    return {{medium.viewport.width / medium.viewport.height, take_media_ratio}};
  }
  if (name == "resolution") {
    return {{medium.dots_per_pixel, take_resolution}};
  }
  if (name == "device-pixel-ratio") {
    return {{medium.dots_per_pixel, take_non_negative_number}};
  }
  if (contains_word("color color-index grid monochrome", name)) {
    return {{name == "color" ? bits_per_channel : 0, take_non_negative_number}};
  }
  return std::nullopt;
}

struct Comparison {
  bool allows_less = false;
  bool allows_equal = false;
  bool allows_greater = false;

  bool holds(double left, double right) const {
    if (std::abs(left - right) <= media_tolerance * std::min(std::abs(left), std::abs(right))) {
      return allows_equal;
    }
    return left < right ? allows_less : left > right && allows_greater;
  }
};

std::optional<Comparison> take_comparison(Cursor& cursor) {
  Comparison comparison{.allows_less = cursor.take_delim('<')};
  comparison.allows_greater = !comparison.allows_less && cursor.take_delim('>');
  const bool is_strict = comparison.allows_less || comparison.allows_greater;
  comparison.allows_equal = !(is_strict && cursor.follows_whitespace()) && cursor.take_delim('=');
  return is_strict || comparison.allows_equal ? std::optional(comparison) : std::nullopt;
}

bool take_name_prefix(std::string_view& name, std::string_view prefix) {
  const bool is_there = name.starts_with(prefix);
  name.remove_prefix(is_there ? prefix.size() : 0);
  return is_there;
}

/// The forms "name", "name: value" and "name < value". `rest` is what follows the name.
Truth test_named_range(std::string_view name, Reader rest, const Medium& medium) {
  if (name.ends_with("device-pixel-ratio") && !take_name_prefix(name, "-webkit-")) {
    return Truth::unknown;
  }
  std::optional<Comparison> comparison;
  if (rest.take(TokenType::colon) != nullptr) {
    const bool is_least = take_name_prefix(name, "min-");
    comparison = {!is_least && take_name_prefix(name, "max-"), true, is_least};
  }
  const std::optional<RangeFeature> feature = find_range_feature(name, medium);
  if (!feature) {
    return Truth::unknown;
  }
  if (!comparison && rest.at_end()) {
    return truth_of(feature->value != 0);
  }
  comparison = comparison ? comparison : take_comparison(rest);
  const std::optional<double> bound = parse_whole(rest, feature->take_value);
  return comparison && bound ? truth_of(comparison->holds(feature->value, *bound)) : Truth::unknown;
}

/// The forms "value < name" and "value < name < value".
Truth test_bounded_range(Reader in, const Medium& medium) {
  Reader lower(Cursor(in.take_until(TokenType::ident)), in.context());
  const std::optional<RangeFeature> feature = find_range_feature(to_lower(in.take().text), medium);
  if (!feature) {
    return Truth::unknown;
  }
  const std::optional<double> first_bound = feature->take_value(lower);
  const std::optional<Comparison> first = take_comparison(lower);
  if (!first_bound || !first || !lower.at_end()) {
    return Truth::unknown;
  }
  const bool first_holds = first->holds(*first_bound, feature->value);
  if (in.at_end()) {
    return truth_of(first_holds);
  }
  const std::optional<Comparison> second = take_comparison(in);
  const std::optional<double> second_bound = parse_whole(in, feature->take_value);
  const bool runs_one_way = second && ((first->allows_less && second->allows_less) ||
                                       (first->allows_greater && second->allows_greater));
  if (!runs_one_way || !second_bound) {
    return Truth::unknown;
  }
  return truth_of(first_holds && second->holds(feature->value, *second_bound));
}

Truth test_media_feature(Cursor inside, const Medium& medium) {
  ParserContext context(Syntax::style_sheet, medium.value_resolver);
  Reader in(inside, context);
  if (!in.peek().is(TokenType::ident)) {
    return test_bounded_range(in, medium);
  }
  const std::string name = to_lower(in.take().text);
  const std::optional<KeywordFeature> feature = find_keyword_feature(name, medium);
  return feature ? test_keyword_feature(*feature, in) : test_named_range(name, in, medium);
}

std::optional<Truth> evaluate_media_query(Cursor query, const Medium& medium) {
  const TestEvaluator test = [&](const Token& opening, Cursor inside) {
    return opening.is(TokenType::function) ? Truth::unknown : test_media_feature(inside, medium);
  };
  if (const std::optional<Truth> truth = evaluate_condition(query, test)) {
    return truth;
  }
  const bool is_negated = !query.take_ident("only") && query.take_ident("not");
  const Token* const type = query.take(TokenType::ident);
  if (type == nullptr || contains_word("and layer not only or", to_lower(type->text))) {
    return std::nullopt;
  }
  Truth truth = truth_of(type->is_ident("all") || type->is_ident("screen"));
  if (!query.at_end()) {
    const bool has_and = query.take_ident("and");
    Cursor after_first_term = query;
    after_first_term.take();
    const std::optional<Truth> features = evaluate_condition(query, test);
    if (!has_and || !features || after_first_term.take_ident("or")) {
      return std::nullopt;
    }
    truth = std::min(truth, *features);
  }
  return is_negated ? negation_of(truth) : truth;
}

}  // namespace

bool matches_media(TokenSpan queries, const Medium& medium) {
  const auto fails = [&](TokenSpan query) {
    return evaluate_media_query(Cursor(query), medium) != Truth::yes;
  };
  return Cursor(queries).at_end() || !for_each_comma_separated(Cursor(queries), fails);
}

}  // namespace panto::css
