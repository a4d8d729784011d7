// From an animation element's attributes to its functions.

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

#include "animation/smil/arithmetic.hpp"
#include "animation/smil/attribute_value.hpp"
#include "animation/smil/attributes.hpp"
#include "animation/smil/function.hpp"
#include "base/number.hpp"
#include "css/tokenizer.hpp"
#include "style/properties/table.hpp"
#include "style/properties/value_type.hpp"
#include "transform/attribute.hpp"

namespace panto::animation::smil {
namespace {

using style::Property;
using style::PropertyName;

/// One value of an animation, with a key for each longhand; empty if it is invalid.
using KeyRow = std::vector<Key>;

KeyRow row_of_one(const style::Value& value) {
  return {Key{style::SpecifiedValue(value)}};
}

KeyRow parse_single_transform(std::string_view type, std::string_view text) {
  std::vector<double> arguments = parse_numbers(text).value_or(std::vector<double>());
  if (type == "rotate" && arguments.size() == 1) {
    arguments.resize(3);
  }
  const std::optional<transform::Function> function =
      type == "matrix" ? std::nullopt : transform::make_attribute_function(type, arguments);
  return function ? row_of_one(style::make_value(transform::List{*function})) : KeyRow();
}

/// In the property's grammar, for what the attribute's does not take.
bool parse_as_declaration(PropertyName name, const dom::Attribute& text, Task& task,
                          std::vector<style::Longhand>& out) {
  // A relative value would outlive the names that escapes make in the tokens.
  if (text.value.find('\\') != std::string_view::npos) {
    return false;
  }
  const css::TokenList tokens(text.value, text.position, task);
  return style::parse_declaration(name, tokens.tokens(), out);
}

/// Values may lie outside the property's range, as only the result is clamped to it.
KeyRow parse_property_keys(PropertyName name, const dom::Attribute& text, Task& task) {
  if (text.value == "inherit") {
    return KeyRow(name.longhands().size(), Key{.inherits = true});
  }
  const style::Value& initial = style::initial_value(name.longhands().front());
  if (const std::optional<double> number = parse_number(text.value);
      number && value_if<double>(initial) != nullptr) {
    return row_of_one(style::make_value(*number));
  }
  std::vector<style::Longhand> longhands;
  const bool is_path_function = name.longhand() == Property::d && text.value.starts_with("path(");
  const bool is_valid =
      (!is_path_function &&
       style::parse_attribute(name, text.value, text.position, task, longhands)) ||
      parse_as_declaration(name, text, task, longhands);
  const bool is_negated = !is_valid && text.value.starts_with('-');
  if (is_negated) {
    style::parse_attribute(name, text.value.substr(1), text.position, task, longhands);
  }
  KeyRow row;
  for (const style::Longhand& longhand : longhands) {
    row.push_back({.value = longhand.value, .is_negated = is_negated, .size = text.value.size()});
  }
  return row;
}

/// What `attributeName` names.
struct AnimatedName {
  /// Nothing for an attribute that is no property.
  std::optional<PropertyName> property;
  std::string_view name;
};

std::optional<AnimatedName> read_animated_name(const dom::Element& element,
                                               const dom::Element& target, Task& task) {
  const std::optional<dom::Attribute> attribute = element.attribute("attributeName");
  if (!attribute) {
    return reject(element.position(), concat("<", element.name(), "> has no \"attributeName\""),
                  task);
  }
  const std::string_view name = trim(attribute->value);
  AnimatedName animated{PropertyName::find_attribute(target, name),
                        name.ends_with(":href") ? "href" : name};
  const PropertyName transform(Property::transform);
  if (element.tag() == dom::Tag::animate_transform) {
    if (animated.property != transform) {
      return reject(*attribute, "is not the target's transform", task);
    }
  } else if (name == "transform") {
    // CSS Transforms 1, section 8.3.
    animated.property = transform;
  } else if (!animated.property && element.value_of("attributeType") == "CSS") {
    animated.property = PropertyName::find(name);
    if (animated.property &&
        !std::ranges::all_of(animated.property->longhands(), style::is_animatable)) {
      return reject(*attribute, "cannot be animated", task);
    }
  }
  return animated;
}

KeyRow parse_key_row(const dom::Element& element, const AnimatedName& animated,
                     const dom::Attribute& text, Task& task) {
  if (element.tag() == dom::Tag::animate_transform) {
    const std::string_view type = trim(element.value_of("type"));
    return parse_single_transform(type.empty() ? "translate" : type, text.value);
  }
  if (animated.property) {
    return parse_property_keys(*animated.property, text, task);
  }
  return row_of_one(parse_attribute_value(animated.name, text.value));
}

/// Values without a distance keep even steps.
void pace_by_distance(AnimationFunction& function) {
  std::vector<double> distances;
  for (std::size_t i = 1; i < function.keys.size(); ++i) {
    const Key& from = function.keys[i - 1];
    const Key& to = function.keys[i];
    const std::optional<double> distance =
        from.inherits || to.inherits ? std::nullopt
                                     : distance_between(from.value.value(), to.value.value());
    if (!distance) {
      return;
    }
    distances.push_back(*distance);
  }
  function.pacing.pace(distances);
}

/// All but the target and the keys.
std::optional<AnimationFunction> read_shared_parts(const dom::Element& element,
                                                   const KeyTexts& keys, Task& task) {
  const std::optional<Pacing> pacing =
      element.tag() == dom::Tag::set
          ? Pacing()
          : read_pacing(element, read_calc_mode(element, CalcMode::linear, task),
                        keys.value_count(), task);
  if (!pacing) {
    return std::nullopt;
  }
  return AnimationFunction{.form = keys.form,
                           .pacing = *pacing,
                           .additivity = read_additivity(element, keys.form, task),
                           .is_single_transform = element.tag() == dom::Tag::animate_transform,
                           .position = keys.texts.back().position};
}

}  // namespace

std::vector<AnimationFunction> read_functions(const dom::Element& element,
                                              const dom::Element& target, Task& task) {
  const std::optional<AnimatedName> animated = read_animated_name(element, target, task);
  const std::optional<KeyTexts> keys = animated ? read_key_texts(element, task) : std::nullopt;
  const std::optional<AnimationFunction> shared =
      keys ? read_shared_parts(element, *keys, task) : std::nullopt;
  if (!animated || !keys || !shared) {
    return {};
  }
  std::vector<AnimationFunction> functions(
      animated->property ? animated->property->longhands().size() : 1, *shared);
  task.spend(Limit::css_tokens, keys->texts.size() * (functions.size() - 1), shared->position);
  for (const dom::Attribute& text : keys->texts) {
    task.checkpoint();
    KeyRow row = parse_key_row(element, *animated, text, task);
    if (row.size() != functions.size()) {
      reject(text, concat("is not a value of ", animated->name), task);
      return {};
    }
    for (std::size_t i = 0; i < row.size(); ++i) {
      functions[i].keys.push_back(std::move(row[i]));
    }
  }
  for (std::size_t i = 0; i < functions.size(); ++i) {
    if (animated->property) {
      functions[i].target = animated->property->longhands()[i];
    } else {
      functions[i].target = animated->name;
    }
    if (shared->pacing.mode == CalcMode::paced && shared->form == KeyForm::listed) {
      pace_by_distance(functions[i]);
    }
  }
  return functions;
}

}  // namespace panto::animation::smil
