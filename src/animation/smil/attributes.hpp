// Reading the attributes of animation elements.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string_view>
#include <vector>

#include "base/strings.hpp"
#include "base/task.hpp"
#include "dom/element.hpp"

namespace panto::animation::smil {

/// Nothing where the attribute is absent, or invalid, which also gives a warning.
template <class Parse>
auto read_attribute(const dom::Element& element, std::string_view name, Parse parse, Task& task)
    -> decltype(parse(name)) {
  const std::optional<dom::Attribute> attribute = element.attribute(name);
  if (!attribute) {
    return std::nullopt;
  }
  auto value = parse(trim(attribute->value));
  if (!value) {
    task.warn(Code::invalid_value, attribute->position,
              concat(name, " ", quote(attribute->value), " is invalid; ignored"));
  }
  return value;
}

/// The index of the attribute's value among `choices`.
std::optional<std::size_t> read_choice(const dom::Element& element, std::string_view name,
                                       std::initializer_list<std::string_view> choices, Task& task);

/// The items between semicolons, of which one may also follow the last.
std::vector<std::string_view> split_items(std::string_view text);

/// Warns that an animation is left out. Gives nothing, for the caller to return.
std::nullopt_t reject(Position where, std::string_view reason, Task& task,
                      Code code = Code::invalid_value);
/// For an attribute whose value is at fault.
std::nullopt_t reject(const dom::Attribute& attribute, std::string_view reason, Task& task);

/// The element of the same document that `href` names, or null.
const dom::Element* find_referenced(const dom::Element& element, const dom::Attribute& href);

}  // namespace panto::animation::smil
