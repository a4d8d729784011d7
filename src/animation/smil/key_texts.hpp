#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "base/task.hpp"
#include "dom/element.hpp"

namespace panto::animation::smil {

/// How an animation gives its values (SMIL Animation, section 3.2.2).
enum class KeyForm : std::uint8_t {
  /// `values`, `from` and `to`, or the `to` of a `set`.
  listed,
  from_by,
  /// From zero, and always added to the underlying value.
  by,
  /// From the underlying value.
  to,
};

struct KeyTexts {
  KeyForm form = KeyForm::listed;
  /// Each with the name and position of the attribute that it is from. At least one.
  std::vector<dom::Attribute> texts;

  /// With the one that `by` and `to` imply.
  std::size_t value_count() const { return form == KeyForm::listed ? texts.size() : 2; }
};

/// Nothing, with a warning, where the element has none.
std::optional<KeyTexts> read_key_texts(const dom::Element& element, Task& task);

/// `additive` and `accumulate`.
struct Additivity {
  bool adds = false;
  bool accumulates = false;
};

Additivity read_additivity(const dom::Element& element, KeyForm form, Task& task);

}  // namespace panto::animation::smil
