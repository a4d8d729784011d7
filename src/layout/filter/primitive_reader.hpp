#pragma once

#include <initializer_list>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "layout/core/attributes.hpp"
#include "layout/core/budget.hpp"

namespace panto::layout {

/// Reads the attributes of a filter primitive, or of one of its children, for one filtered element.
struct PrimitiveReader : SampledElement {
  Budget& budget;
  /// What `primitiveUnits` says: it only scales and translates.
  Matrix user_from_primitive;

  PrimitiveReader of_child(const dom::Element& child) const {
    return {{child, document}, budget, user_from_primitive};
  }
  const style::ComputedStyle& style() const { return document.style_in_place(element); }

  double number(std::string_view name, double fallback) const;
  std::optional<int> integer(std::string_view name) const;
  /// One number for both axes, or two.
  std::optional<Size> pair(std::string_view name) const;
  /// Empty where the attribute is absent.
  std::vector<double> numbers(std::string_view name) const;

  /// The first keyword is the default.
  template <class T>
  T keyword(std::string_view name,
            std::initializer_list<std::pair<std::string_view, T>> keywords) const {
    return read_keyword(*this, name, keywords).value_or(keywords.begin()->second);
  }

  Size in_user_units(Size size) const {
    return {size.width * user_from_primitive.a, size.height * user_from_primitive.d};
  }

  /// Says that the attribute is wrong, and `consequence` what was done about it.
  void warn(std::string_view name, std::string_view consequence) const;
};

}  // namespace panto::layout
