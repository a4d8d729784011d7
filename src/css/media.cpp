#include "css/media.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

#include "base/strings.hpp"
#include "css/features.hpp"
#include "css/syntax.hpp"
#include "css/values/numeric.hpp"
#include "css/word_list.hpp"

namespace panto::css {
namespace {

constexpr double bits_per_channel = 8;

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

class MediaFeatures final : public FeatureSet {
 public:
  explicit MediaFeatures(const Medium& medium) : medium_(medium) {}

  std::optional<KeywordFeature> find_keyword_feature(std::string_view name) const override {
    if (name == "prefers-color-scheme") {
      return {{name, medium_.color_scheme == ColorScheme::dark ? "dark" : "light", "dark light"}};
    }
    if (name == "orientation") {
      return orientation_feature(medium_.viewport.width, medium_.viewport.height);
    }
    const auto* const found = std::ranges::find(fixed_features, name, &KeywordFeature::name);
    return found != fixed_features.end() ? std::optional(*found) : std::nullopt;
  }

  std::optional<RangeFeature> find_range_feature(std::string_view name) const override {
    if (name == "width" || name == "device-width") {
      return length_feature(medium_.viewport.width);
    }
    if (name == "height" || name == "device-height") {
      return length_feature(medium_.viewport.height);
    }
    if (name == "aspect-ratio" || name == "device-aspect-ratio") {
      return ratio_feature(medium_.viewport.width, medium_.viewport.height);
    }
    if (name == "resolution") {
      return {{medium_.dots_per_pixel, take_resolution}};
    }
    if (name == "device-pixel-ratio") {
      return {{medium_.dots_per_pixel, take_non_negative_number}};
    }
    if (contains_word("color color-index grid monochrome", name)) {
      return {{name == "color" ? bits_per_channel : 0, take_non_negative_number}};
    }
    return std::nullopt;
  }

 private:
  const Medium& medium_;
};

Truth test_media_feature(Cursor inside, const Medium& medium) {
  return test_feature(inside, MediaFeatures(medium), medium.value_resolver);
}

std::optional<Truth> evaluate_media_condition(Cursor condition, const Medium& medium) {
  return evaluate_condition(condition, [&](const Token& opening, Cursor inside) {
    return opening.is(TokenType::function) ? Truth::unknown : test_media_feature(inside, medium);
  });
}

std::optional<Truth> evaluate_media_query(Cursor query, const Medium& medium) {
  if (const std::optional<Truth> truth = evaluate_media_condition(query, medium)) {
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
    const std::optional<Truth> features = evaluate_media_condition(query, medium);
    if (!has_and || !features || after_first_term.take_ident("or")) {
      return std::nullopt;
    }
    truth = std::min(truth, *features);
  }
  return is_negated ? negation_of(truth) : truth;
}

}  // namespace

Truth test_media(Cursor condition, const Medium& medium) {
  const std::optional<Truth> truth = evaluate_media_condition(condition, medium);
  return truth ? *truth : test_media_feature(condition, medium);
}

bool matches_media(TokenSpan queries, const Medium& medium) {
  const auto fails = [&](TokenSpan query) {
    return evaluate_media_query(Cursor(query), medium) != Truth::yes;
  };
  return Cursor(queries).at_end() || !for_each_comma_separated(Cursor(queries), fails);
}

}  // namespace panto::css
