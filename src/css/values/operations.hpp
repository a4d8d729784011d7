// Serialising and blending for values made of other values.
//
// A type writes itself through `serialize(value)`. If it animates smoothly it also has
// `weighted_sum(one, one_weight, other, other_weight)`, which gives the type, or an optional that
// is empty where the two do not match. Interpolation, addition and accumulation all follow from
// that.
#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "css/values/keyword.hpp"
#include "css/values/list.hpp"
#include "css/values/quantity.hpp"
#include "css/values/text.hpp"

namespace panto::css {

inline double weighted_sum(double one, double one_weight, double other, double other_weight) {
  return to_finite(one * one_weight + other * other_weight);
}
inline Angle weighted_sum(Angle one, double one_weight, Angle other, double other_weight) {
  return {weighted_sum(one.degrees, one_weight, other.degrees, other_weight)};
}
inline Percentage weighted_sum(Percentage one, double one_weight, Percentage other,
                               double other_weight) {
  return {weighted_sum(one.percent, one_weight, other.percent, other_weight)};
}
/// A template, so that no enumeration or other number converts to it.
template <std::same_as<int> Integer>
int weighted_sum(Integer one, double one_weight, Integer other, double other_weight) {
  return to_nearest_integer(one * one_weight + other * other_weight);
}

template <class T>
concept Summable = requires(const T& value) {
  weighted_sum(value, 1.0, value, 1.0);
};

template <Summable T, class E>
std::optional<OrKeyword<T, E>> weighted_sum(const OrKeyword<T, E>& one, double one_weight,
                                            const OrKeyword<T, E>& other, double other_weight) {
  if (!one || !other) {
    return one == other ? std::optional(one) : std::nullopt;
  }
  std::optional<T> sum = weighted_sum(*one, one_weight, *other, other_weight);
  return sum ? std::optional(OrKeyword<T, E>(std::move(*sum))) : std::nullopt;
}

/// Item by item, of lists of one length.
template <class List>
std::optional<List> sum_of_items(const List& one, double one_weight, const List& other,
                                 double other_weight) {
  if (one.size() != other.size()) {
    return std::nullopt;
  }
  List sums = one;
  for (std::size_t i = 0; i < one.size(); ++i) {
    std::optional<typename List::value_type> sum =
        weighted_sum(one[i], one_weight, other[i], other_weight);
    if (!sum) {
      return std::nullopt;
    }
    sums[i] = std::move(*sum);
  }
  return sums;
}

template <Summable T>
std::optional<CommaList<T>> weighted_sum(const CommaList<T>& one, double one_weight,
                                         const CommaList<T>& other, double other_weight) {
  return sum_of_items(one, one_weight, other, other_weight);
}

template <class T, class E>
std::string serialize(const OrKeyword<T, E>& value) {
  return value ? serialize(*value) : serialize(value.keyword);
}

template <class Items>
std::string serialize_items(const Items& items, std::string_view separator) {
  std::string text;
  for (const auto& item : items) {
    text += text.empty() ? "" : separator;
    text += serialize(item);
  }
  return text;
}

template <class T>
std::string serialize(const CommaList<T>& list) {
  return list.empty() ? "none" : serialize_items(list, ", ");
}

template <class T>
std::string serialize(const SpaceList<T>& list) {
  return list.empty() ? "none" : serialize_items(list, " ");
}

}  // namespace panto::css
