#include "animation/smil/key_texts.hpp"

#include <algorithm>

#include "animation/smil/attributes.hpp"

namespace panto::animation::smil {
namespace {

std::optional<dom::Attribute> key_attribute(const dom::Element& element, std::string_view name) {
  std::optional<dom::Attribute> attribute = element.attribute(name);
  if (attribute) {
    attribute->value = trim(attribute->value);
  }
  return attribute && !attribute->value.empty() ? attribute : std::nullopt;
}

}  // namespace

std::optional<KeyTexts> read_key_texts(const dom::Element& element, Task& task) {
  if (element.tag() == dom::Tag::set) {
    std::optional<dom::Attribute> to = element.attribute("to");
    if (!to) {
      return reject(element.position(), "<set> has no \"to\"", task);
    }
    to->value = trim(to->value);
    return KeyTexts{KeyForm::listed, {*to}};
  }
  if (const std::optional<dom::Attribute> values = key_attribute(element, "values")) {
    // Like a token, a value takes far more memory than its text.
    task.spend(Limit::css_tokens, std::ranges::count(values->value, ';'), values->position);
    KeyTexts keys;
    for (const std::string_view item : split_items(values->value)) {
      keys.texts.push_back({values->name, item, values->position});
    }
    return keys;
  }
  const std::optional<dom::Attribute> from = key_attribute(element, "from");
  if (const std::optional<dom::Attribute> to = key_attribute(element, "to")) {
    return from ? KeyTexts{KeyForm::listed, {*from, *to}} : KeyTexts{KeyForm::to, {*to}};
  }
  if (const std::optional<dom::Attribute> by = key_attribute(element, "by")) {
    return from ? KeyTexts{KeyForm::from_by, {*from, *by}} : KeyTexts{KeyForm::by, {*by}};
  }
  return reject(element.position(),
                concat("<", element.name(), "> has no \"values\", \"to\" or \"by\""), task);
}

Additivity read_additivity(const dom::Element& element, KeyForm form, Task& task) {
  if (form == KeyForm::to || element.tag() == dom::Tag::set) {
    return {};
  }
  return {form == KeyForm::by || read_choice(element, "additive", {"replace", "sum"}, task) == 1,
          read_choice(element, "accumulate", {"none", "sum"}, task) == 1};
}

}  // namespace panto::animation::smil
