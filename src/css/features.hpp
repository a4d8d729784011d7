// The features that media and container queries test (Media Queries Level 4, section 2.4).
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "css/condition.hpp"
#include "css/values/reader.hpp"

namespace panto::css {

struct KeywordFeature {
  std::string_view name;
  std::string_view value;
  std::string_view other_values;
};

struct RangeFeature {
  double value;
  std::optional<double> (*take_value)(Reader&);
};

RangeFeature length_feature(double pixels);
RangeFeature ratio_feature(double width, double height);
KeywordFeature orientation_feature(double width, double height);

/// Finds features by their names in lower case.
class FeatureSet {
 public:
  virtual ~FeatureSet() = default;

  virtual std::optional<KeywordFeature> find_keyword_feature(std::string_view name) const = 0;
  virtual std::optional<RangeFeature> find_range_feature(std::string_view name) const = 0;
};

/// `inside` is what the parentheses hold. `value_resolver` may be null.
Truth test_feature(Cursor inside, const FeatureSet& features, const ValueResolver* value_resolver);
/// In lower case, and without "min-" or "max-".
std::string name_of_feature(Cursor inside);

struct Comparison {
  bool allows_less = false;
  bool allows_equal = false;
  bool allows_greater = false;

  bool holds(double left, double right) const;
  /// Whether the two can stand on either side of one name.
  bool runs_like(const Comparison& other) const {
    return (allows_less && other.allows_less) || (allows_greater && other.allows_greater);
  }
};

std::optional<Comparison> take_comparison(Cursor& cursor);

}  // namespace panto::css
