// What the parsers of shorthands share.
#pragma once

#include <optional>
#include <span>
#include <type_traits>
#include <utility>

#include "style/properties/computed_style.hpp"
#include "style/properties/row.hpp"
#include "style/properties/value_type.hpp"

namespace panto::style {

template <Property property>
struct PropertyType;

#define PANTO_PROPERTY(id, name, Type, ...) \
  template <>                               \
  struct PropertyType<Property::id> : std::type_identity<Type> {};
#include "style/properties/rows/all.def"

template <Property property>
using TypeOf = typename PropertyType<property>::type;

/// The longhands of one shorthand. Those that are not set have their initial values.
class Expansion {
 public:
  explicit Expansion(std::span<const Property> longhands) : longhands_(longhands) {}

  std::span<const Property> longhands() const { return longhands_; }
  bool has(Property property) const { return values_.find(property) != nullptr; }
  const Value& get(Property property) const {
    return has(property) ? *values_.find(property) : initial_value(property);
  }

  template <Property property>
  void set(TypeOf<property> value) {
    values_.set(property, make_value(std::move(value)));
  }
  /// `value` must have the property's type.
  void set(Property property, const Value& value) { values_.set(property, value); }
  /// Both must have one type.
  void copy(Property from, Property to) { values_.set(to, Value(get(from))); }
  /// With the longhand's own parser. False if that fails, or the longhand is set already.
  bool take(Reader& in, Property property) {
    const std::optional<Value> value = has(property) ? std::nullopt : row_of(property).parse(in);
    if (value) {
      values_.set(property, *value);
    }
    return value.has_value();
  }

 private:
  std::span<const Property> longhands_;
  ValueSet values_;
};

// In shorthands_font.cpp
bool expand_font(Reader& in, Expansion& out);
bool expand_font_variant(Reader& in, Expansion& out);
bool expand_font_synthesis(Reader& in, Expansion& out);

// In shorthands_layered.cpp
bool expand_mask(Reader& in, Expansion& out);
bool expand_background(Reader& in, Expansion& out);
/// The longhands are the lists of x and of y.
bool expand_positions(Reader& in, Expansion& out);
bool expand_animation(Reader& in, Expansion& out);
bool expand_transition(Reader& in, Expansion& out);

}  // namespace panto::style
