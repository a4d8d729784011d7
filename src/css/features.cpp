#include "css/features.hpp"

#include <algorithm>
#include <cmath>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/word_list.hpp"

namespace panto::css {
namespace {

// Sizes that went through a scale are equal if they differ by no more than this, relatively.
constexpr double feature_tolerance = 1e-7;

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

std::optional<double> take_feature_length(Reader& in) {
  const std::optional<Length> length = take_length(in);
  return length ? std::optional(length->pixels()) : std::nullopt;
}

std::optional<double> take_feature_ratio(Reader& in) {
  const std::optional<double> width = take_non_negative_number(in);
  const std::optional<double> height = in.take_delim('/') ? take_non_negative_number(in) : 1;
  return width && height ? std::optional(*width / *height) : std::nullopt;
}

bool take_name_prefix(std::string_view& name, std::string_view prefix) {
  const bool is_there = name.starts_with(prefix);
  name.remove_prefix(is_there ? prefix.size() : 0);
  return is_there;
}

/// The forms "name", "name: value" and "name < value". `rest` is what follows the name.
Truth test_named_range(std::string_view name, Reader rest, const FeatureSet& features) {
  if (name.ends_with("device-pixel-ratio") && !take_name_prefix(name, "-webkit-")) {
    return Truth::unknown;
  }
  std::optional<Comparison> comparison;
  if (rest.take(TokenType::colon) != nullptr) {
    const bool is_least = take_name_prefix(name, "min-");
    comparison = {!is_least && take_name_prefix(name, "max-"), true, is_least};
  }
  const std::optional<RangeFeature> feature = features.find_range_feature(name);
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
Truth test_bounded_range(Reader in, const FeatureSet& features) {
  Reader lower(Cursor(in.take_until(TokenType::ident)), in.context());
  const std::optional<RangeFeature> feature = features.find_range_feature(to_lower(in.take().text));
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
  if (!second || !first->runs_like(*second) || !second_bound) {
    return Truth::unknown;
  }
  return truth_of(first_holds && second->holds(feature->value, *second_bound));
}

}  // namespace

RangeFeature length_feature(double pixels) {
  return {pixels, take_feature_length};
}

RangeFeature ratio_feature(double width, double height) {
  return {width / height, take_feature_ratio};
}

KeywordFeature orientation_feature(double width, double height) {
  return {"orientation", width > height ? "landscape" : "portrait", "landscape portrait"};
}

Truth test_feature(Cursor inside, const FeatureSet& features, const ValueResolver* value_resolver) {
  ParserContext context(Syntax::style_sheet, value_resolver);
  Reader in(inside, context);
  if (!in.peek().is(TokenType::ident)) {
    return test_bounded_range(in, features);
  }
  const std::string name = to_lower(in.take().text);
  const std::optional<KeywordFeature> feature = features.find_keyword_feature(name);
  return feature ? test_keyword_feature(*feature, in) : test_named_range(name, in, features);
}

std::string name_of_feature(Cursor inside) {
  inside.take_until(TokenType::ident);
  const std::string name = to_lower(inside.peek().text);
  return name.starts_with("min-") || name.starts_with("max-") ? name.substr(4) : name;
}

bool Comparison::holds(double left, double right) const {
  if (std::abs(left - right) <= feature_tolerance * std::min(std::abs(left), std::abs(right))) {
    return allows_equal;
  }
  return left < right ? allows_less : left > right && allows_greater;
}

std::optional<Comparison> take_comparison(Cursor& cursor) {
  Comparison comparison{.allows_less = cursor.take_delim('<')};
  comparison.allows_greater = !comparison.allows_less && cursor.take_delim('>');
  const bool is_strict = comparison.allows_less || comparison.allows_greater;
  comparison.allows_equal = !(is_strict && cursor.follows_whitespace()) && cursor.take_delim('=');
  return is_strict || comparison.allows_equal ? std::optional(comparison) : std::nullopt;
}

}  // namespace panto::css
