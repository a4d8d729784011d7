// The values of attributes that are not properties. Layout reads them as text, so all that matters
// here is how they blend.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dom/element.hpp"
#include "style/properties/value.hpp"

namespace panto::animation::smil {

/// A number, angle or length. Units that only layout can resolve are kept apart from one another.
struct Amount {
  struct Term {
    double count = 0;
    /// "%", or the name of a `css::Unit`.
    std::string_view unit;

    bool operator==(const Term&) const = default;
  };

  /// In pixels or degrees.
  double plain = 0;
  std::vector<Term> terms;

  bool operator==(const Amount&) const = default;
};

struct AttributeValue {
  /// Empty for what is not numeric, and cannot be blended.
  std::vector<Amount> amounts;
  /// For what is not numeric.
  std::string_view text;
  bool is_integer = false;
  /// An attribute that is not there blends as any number of zeros.
  bool is_absent = false;

  bool operator==(const AttributeValue&) const = default;
};

/// Holds an `AttributeValue`. Any text is a value of some kind; it must outlive the result.
style::Value parse_attribute_value(std::string_view name, std::string_view text);
/// What the element has without animation: the attribute, or else its default.
style::Value base_attribute_value(const dom::Element& element, std::string_view name);

inline std::size_t bulk_of(const AttributeValue& value) {
  return value.amounts.size();
}
std::string serialize(const AttributeValue& value);
std::optional<AttributeValue> weighted_sum(const AttributeValue& one, double one_weight,
                                           const AttributeValue& other, double other_weight);

}  // namespace panto::animation::smil
