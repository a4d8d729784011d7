// From names and text to the values of longhands. CSS-wide keywords and `var()` are the cascade's.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/task.hpp"
#include "css/token.hpp"
#include "css/values/unit.hpp"
#include "dom/element.hpp"
#include "style/properties/property.hpp"
#include "style/properties/value.hpp"

namespace panto::style {

struct ShorthandRow;

/// A longhand or a shorthand.
class PropertyName {
 public:
  explicit PropertyName(Property property) : index_(static_cast<std::uint16_t>(property)) {}
  /// Case does not matter, and aliases such as `-webkit-transform` are followed.
  static std::optional<PropertyName> find(std::string_view name);
  /// What this attribute of an SVG element is a presentation attribute for.
  static std::optional<PropertyName> find_attribute(dom::Tag tag, std::string_view name);
  /// The same, minding where the element stands.
  static std::optional<PropertyName> find_attribute(const dom::Element& element,
                                                    std::string_view name);

  std::string_view text() const;
  /// Nothing for a shorthand.
  std::optional<Property> longhand() const;
  /// All that it sets.
  std::span<const Property> longhands() const;
  /// Whether its longhands are still to be turned; see flow_relative.hpp.
  bool is_flow_relative() const { return is_flow_relative_; }
  /// Only for a shorthand.
  const ShorthandRow& shorthand() const;

  bool operator==(const PropertyName&) const = default;

 private:
  friend struct NameIndex;
  explicit PropertyName(std::uint16_t index) : index_(index) {}

  /// Shorthands follow the longhands.
  std::uint16_t index_;
  bool is_flow_relative_ = false;
};

/// A valid value of one longhand. Most are computed already; one with relative parts keeps what it
/// was read from, to read it again for each element.
class SpecifiedValue {
 public:
  struct Relative;

  SpecifiedValue() = default;
  explicit SpecifiedValue(const Value& value, std::shared_ptr<const Relative> relative = nullptr)
      : value_(value), relative_(std::move(relative)) {}

  bool is_relative() const { return relative_ != nullptr; }
  /// The computed value, unless this is relative.
  const Value& value() const { return value_; }
  Value compute(Property property, const css::ValueResolver& value_resolver) const;

 private:
  Value value_;
  std::shared_ptr<const Relative> relative_;
};

struct Longhand {
  Property property{};
  SpecifiedValue value;
};

/// Appends a value for each of the name's longhands, in their order, or else nothing and gives
/// false. The tokens are copied if need be; the text that they view must outlive the values.
bool parse_declaration(PropertyName name, css::TokenSpan tokens, std::vector<Longhand>& out);
/// The same for a presentation attribute, whose text must outlive the values. Plain numbers,
/// colours, transforms and path data are read without tokens.
bool parse_attribute(PropertyName name, std::string_view text, Position position, const Task& task,
                     std::vector<Longhand>& out);

}  // namespace panto::style
