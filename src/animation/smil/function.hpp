// The animation function of `animate`, `set` and `animateTransform` (SMIL Animation, section 3.2).
#pragma once

#include <cstddef>
#include <string_view>
#include <variant>
#include <vector>

#include "animation/smil/key_texts.hpp"
#include "animation/smil/pacing.hpp"
#include "animation/smil/timing.hpp"
#include "css/work_meter.hpp"
#include "style/properties/style_builder.hpp"

namespace panto::animation::smil {

struct Key {
  style::SpecifiedValue value;
  bool inherits = false;
  /// For a negative length, which the property's own grammar may refuse.
  bool is_negated = false;
  /// Of its text, which is parsed again for each element if the value is relative.
  std::size_t size = 0;
};

/// Gives one property or attribute its value.
struct AnimationFunction {
  /// A property, or the name of an attribute that is none.
  std::variant<style::Property, std::string_view> target;
  KeyForm form = KeyForm::listed;
  std::vector<Key> keys;
  Pacing pacing;
  Additivity additivity;
  /// Whether each key is one function of `animateTransform`.
  bool is_single_transform = false;
  /// Of the values, for warnings about what comes of them.
  Position position;

  bool reads_underlying() const { return additivity.adds || form == KeyForm::to; }
  /// `builder` is null for an attribute.
  style::Value evaluate(Progress progress, const style::Value& underlying,
                        const style::StyleBuilder* builder, css::WorkMeter& work) const;
};

/// One for each longhand that the element animates. None, with a warning, if it is invalid.
std::vector<AnimationFunction> read_functions(const dom::Element& element,
                                              const dom::Element& target, Task& task);

}  // namespace panto::animation::smil
