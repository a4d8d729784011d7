#include "css/container_query.hpp"

#include <algorithm>
#include <string>

#include "css/features.hpp"
#include "css/syntax.hpp"
#include "css/values/text.hpp"
#include "css/word_list.hpp"

namespace panto::css {
namespace {

class SizeFeatures final : public FeatureSet {
 public:
  SizeFeatures(const ContainerSize& size, bool is_vertical)
      : size_(size), is_vertical_(is_vertical) {}

  std::optional<KeywordFeature> find_keyword_feature(std::string_view name) const override {
    if (name == "orientation" && size_.width && size_.height) {
      return orientation_feature(*size_.width, *size_.height);
    }
    return std::nullopt;
  }

  std::optional<RangeFeature> find_range_feature(std::string_view name) const override {
    if (size_.width && (name == "width" || name == (is_vertical_ ? "block-size" : "inline-size"))) {
      return length_feature(*size_.width);
    }
    if (size_.height &&
        (name == "height" || name == (is_vertical_ ? "inline-size" : "block-size"))) {
      return length_feature(*size_.height);
    }
    if (name == "aspect-ratio" && size_.width && size_.height) {
      return ratio_feature(*size_.width, *size_.height);
    }
    return std::nullopt;
  }

 private:
  ContainerSize size_;
  bool is_vertical_;
};

class ScrollStateFeatures final : public FeatureSet {
 public:
  std::optional<KeywordFeature> find_keyword_feature(std::string_view name) const override {
    constexpr std::string_view others =
        "top right bottom left block-start inline-start block-end inline-end x y block inline both";
    if (contains_word("stuck snapped scrolled", name)) {
      return KeywordFeature{name, "none", others};
    }
    return std::nullopt;
  }
  std::optional<RangeFeature> find_range_feature(std::string_view /*name*/) const override {
    return std::nullopt;
  }
};

void note_feature(const Token& opening, Cursor inside, QueriedFeatures& features) {
  if (opening.is_function("scroll-state")) {
    features.scroll_state = true;
  } else if (opening.is(TokenType::function)) {
    features.unknown = features.unknown || !opening.is_function("style");
  } else if (const std::string name = name_of_feature(inside); name == "width") {
    features.width = true;
  } else if (name == "height") {
    features.height = true;
  } else if (name == "inline-size") {
    features.inline_size = true;
  } else if (name == "block-size") {
    features.block_size = true;
  } else if (name == "aspect-ratio" || name == "orientation") {
    features.width = features.height = true;
  } else {
    features.unknown = true;
  }
}

std::optional<ContainerCondition> parse_container_condition(Cursor cursor) {
  ContainerCondition condition;
  if (is_container_name(cursor.peek())) {
    condition.name = cursor.take().text;
    if (cursor.at_end()) {
      return condition;
    }
  }
  condition.query = cursor.rest();
  const auto note = [&](const Token& opening, Cursor inside) {
    note_feature(opening, inside, condition.features);
    return Truth::unknown;
  };
  return evaluate_condition(cursor, note) ? std::optional(condition) : std::nullopt;
}

}  // namespace

std::vector<ContainerCondition> parse_container_conditions(TokenSpan prelude) {
  std::vector<ContainerCondition> conditions;
  const bool is_valid = for_each_comma_separated(Cursor(prelude), [&](TokenSpan part) {
    const std::optional<ContainerCondition> condition = parse_container_condition(Cursor(part));
    if (condition) {
      conditions.push_back(*condition);
    }
    return condition.has_value();
  });
  return is_valid ? conditions : std::vector<ContainerCondition>();
}

bool compares_with_inherited(const ContainerCondition& condition) {
  return std::ranges::any_of(condition.query, [](const Token& token) {
    return token.is_ident("inherit") || token.is_ident("unset") || token.is_function("inherit");
  });
}

bool is_container_name(const Token& token) {
  return token.is(TokenType::ident) && !is_reserved_name(token.text) &&
         !contains_word("none and not or", to_lower(token.text));
}

Truth test_size_feature(Cursor inside, const ContainerSize& size, bool is_vertical,
                        const ValueResolver& value_resolver) {
  return test_feature(inside, SizeFeatures(size, is_vertical), &value_resolver);
}

Truth test_scroll_state(Cursor query) {
  const auto test = [](const Token& /*opening*/, Cursor inside) {
    return test_feature(inside, ScrollStateFeatures(), nullptr);
  };
  return evaluate_condition(query, test).value_or(test({}, query));
}

}  // namespace panto::css
