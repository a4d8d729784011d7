#include "style/properties/table.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <type_traits>

#include "base/failure.hpp"
#include "base/strings.hpp"
#include "css/tokenizer.hpp"
#include "css/values/numeric.hpp"
#include "style/properties/computed_style.hpp"
#include "style/properties/row.hpp"
#include "style/properties/value_type.hpp"

namespace panto::style {
namespace {

template <class T, std::optional<T> (*parse)(Reader&)>
std::optional<Value> parse_as_value(Reader& in) {
  return make_optional_value(parse(in));
}

template <class T>
Value constrain_value(const Value& value, Traits range) {
  const T& typed = value.as<T>();
  if constexpr (std::is_same_v<T, double>) {
    const double most = (range & traits::up_to_one) != 0 ? 1 : std::numeric_limits<double>::max();
    return make_value(std::clamp(typed, 0.0, most));
  } else if constexpr (std::is_same_v<T, int>) {
    return make_value(std::max(typed, 1));
  } else if constexpr (std::is_base_of_v<std::optional<int>, T>) {
    return typed ? make_value(T(std::max(*typed, 1))) : value;
  } else if constexpr (requires { at_least_zero(typed); }) {
    return make_value(at_least_zero(typed));
  } else if constexpr (requires { at_least_zero(*typed); }) {
    return typed ? make_value(T(at_least_zero(*typed))) : value;
  } else {
    return value;
  }
}

/// A namespace in which rows can name parsers and traits without prefixes.
namespace row_scope {

using namespace css;
using namespace traits;

constexpr std::array<PropertyRow, property_count> property_rows{{
#define PANTO_PROPERTY(id, name, Type, initial, row_traits, parser) \
  {name, initial, row_traits, parse_as_value<Type, parser>, constrain_value<Type>},
#include "style/properties/rows/all.def"
}};

}  // namespace row_scope

bool has_trait(Property property, Traits wanted) {
  return (row_of(property).traits & wanted) != 0;
}

std::optional<Value> if_any_within_range(Property property, const std::optional<Value>& value) {
  return value ? std::optional(within_range(property, *value)) : std::nullopt;
}

std::array<Value, property_count> parse_initial_values() {
  std::array<Value, property_count> values;
  for (std::size_t i = 0; i < property_count; ++i) {
    const PropertyRow& row = row_scope::property_rows[i];
    const css::TokenList tokens(row.initial);
    css::ParserContext context;
    const std::optional<Value> value =
        css::parse_whole(Reader(tokens.cursor(), context), row.parse);
    if (!value) {
      throw Failure(Code::internal, {}, concat("the initial value of ", row.name, " is invalid"));
    }
    values[i] = *value;
  }
  return values;
}

}  // namespace

const PropertyRow& row_of(Property property) {
  return row_scope::property_rows[static_cast<std::size_t>(property)];
}

const Value& initial_value(Property property) {
  static const std::array<Value, property_count> values = parse_initial_values();
  return values[static_cast<std::size_t>(property)];
}

std::string_view name_of(Property property) {
  return row_of(property).name;
}

bool is_inherited(Property property) {
  return has_trait(property, traits::inherited);
}

bool is_animatable(Property property) {
  return !has_trait(property, traits::not_animated);
}

Value within_range(Property property, const Value& value) {
  const bool has_range =
      has_trait(property, traits::never_negative | traits::up_to_one | traits::at_least_one);
  return has_range ? row_of(property).constrain(value, row_of(property).traits) : value;
}

std::optional<Value> interpolate(Property property, const Value& from, const Value& to,
                                 double progress) {
  return if_any_within_range(property, from.type().interpolate(from, to, progress));
}

std::optional<Value> add(Property property, const Value& base, const Value& addend) {
  return if_any_within_range(property, base.type().add(base, addend));
}

std::optional<Value> accumulate(Property property, const Value& base, const Value& addend,
                                double times) {
  return if_any_within_range(property, base.type().accumulate(base, addend, times));
}

Value for_transition(Property property, const Value& value) {
  return property == Property::transform
             ? make_value(transform::for_transition(value.as<transform::List>()))
             : value;
}

}  // namespace panto::style
