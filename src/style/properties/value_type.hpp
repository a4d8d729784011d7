// Wrapping typed values as `Value`s. What a type can do is found by overloading: see
// css/values/operations.hpp. Where a weighted sum is not the rule, a type has its own
// `interpolate`, `accumulate` and `add`.
#pragma once

#include <concepts>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>

#include "css/values/operations.hpp"
#include "style/properties/bulk.hpp"
#include "style/properties/computed_style.hpp"
#include "style/properties/value.hpp"
#include "transform/interpolation.hpp"

namespace panto::style {

template <class T>
Value make_value(T value);

template <class T>
std::optional<Value> make_optional_value(std::optional<T> value) {
  return value ? std::optional(make_value(std::move(*value))) : std::nullopt;
}

/// The members of `ValueType`, for a `T`.
template <class T>
struct Operations {
  using Stored = Value::Stored<T>;
  static constexpr bool is_trivial = std::is_trivially_copyable_v<Stored>;

  static void copy(const void* from, void* to) {
    new (to) Stored(*static_cast<const Stored*>(from));
  }
  static void destroy(void* storage) { std::destroy_at(static_cast<Stored*>(storage)); }

  static bool equal(const Value& one, const Value& other) {
    return &one.as<T>() == &other.as<T>() || one.as<T>() == other.as<T>();
  }

  static std::string write(const Value& value) {
    using css::serialize;
    return serialize(value.as<T>());
  }

  static std::size_t hash(const Value& value) {
    const T& typed = value.as<T>();
    if constexpr (std::is_scalar_v<T>) {
      return std::hash<T>()(typed);
    } else if constexpr (std::is_same_v<T, Length>) {
      return std::hash<double>()(typed.resolve(1));
    } else if constexpr (requires { hash_value(typed); }) {
      return hash_value(typed);
    } else {
      return std::hash<std::string>()(write(value));
    }
  }

  static std::size_t bulk(const Value& value) { return bulk_of(value.as<T>()); }

  static std::optional<Value> sum(const T& one, double one_weight, const T& other,
                                  double other_weight) {
    if constexpr (css::Summable<T>) {
      using css::weighted_sum;
      return make_optional_value<T>(weighted_sum(one, one_weight, other, other_weight));
    } else {
      return std::nullopt;
    }
  }

  static std::optional<Value> interpolated(const Value& from, const Value& to, double progress) {
    if constexpr (requires(const T& value) { interpolate(value, value, progress); }) {
      return make_optional_value<T>(interpolate(from.as<T>(), to.as<T>(), progress));
    } else {
      return sum(from.as<T>(), 1 - progress, to.as<T>(), progress);
    }
  }

  static std::optional<Value> accumulated(const Value& base, const Value& addend, double times) {
    // The result's type keeps out `std::accumulate`, which lists bring into reach.
    if constexpr (requires(const T& value) {
                    { accumulate(value, value, times) } -> std::convertible_to<std::optional<T>>;
                  }) {
      return make_optional_value<T>(accumulate(base.as<T>(), addend.as<T>(), times));
    } else {
      return sum(base.as<T>(), 1, addend.as<T>(), times);
    }
  }

  static std::optional<Value> added(const Value& base, const Value& addend) {
    if constexpr (requires(const T& value) { add(value, value); }) {
      return make_optional_value<T>(add(base.as<T>(), addend.as<T>()));
    } else {
      return accumulated(base, addend, 1);
    }
  }

  static constexpr ValueType type{is_trivial ? nullptr : &copy,
                                  is_trivial ? nullptr : &destroy,
                                  &equal,
                                  &hash,
                                  &bulk,
                                  &write,
                                  &interpolated,
                                  &added,
                                  &accumulated};
};

template <class T>
Value make_value(T value) {
  return {Operations<T>::type, std::move(value)};
}

}  // namespace panto::style
