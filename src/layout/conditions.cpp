#include "layout/conditions.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace panto::layout {
namespace {

bool is_supported_extension(std::string_view name) {
  return name == "http://www.w3.org/1999/xhtml";
}

std::string_view primary_subtag(std::string_view language) {
  return language.substr(0, language.find('-'));
}

/// As in browsers, "en" and "en-US" each accept the other, but "en-GB" does not accept "en-US".
bool is_accepted(std::string_view language, const std::vector<std::string>& preferences) {
  return std::ranges::any_of(preferences, [&](std::string_view preferred) {
    return equals_ignoring_case(language, preferred) ||
           equals_ignoring_case(primary_subtag(language), preferred) ||
           equals_ignoring_case(language, primary_subtag(preferred));
  });
}

}  // namespace

bool is_graphic(dom::Tag tag) {
  using enum dom::Tag;
  return dom::is_shape(tag) || tag == a || tag == foreign_object || tag == g || tag == image ||
         tag == svg || tag == switch_element || tag == text || tag == use;
}

// `requiredFeatures` is gone from SVG 2, and browsers ignore it.
bool passes_conditions(Context& context, const dom::Element& element) {
  if (const std::optional<dom::Attribute> extensions = element.attribute("requiredExtensions")) {
    const std::vector<std::string_view> names = split_words(extensions->value);
    if (names.empty() || !std::ranges::all_of(names, is_supported_extension)) {
      return false;
    }
  }
  const std::optional<dom::Attribute> languages = element.attribute("systemLanguage");
  return !languages || std::ranges::any_of(split(languages->value, ','), [&](std::string_view tag) {
    return is_accepted(tag, context.environment().languages);
  });
}

const dom::Element* chosen_branch(Context& context, const dom::Element& switch_element) {
  for (const dom::Element& child : switch_element.children()) {
    if (is_graphic(child.tag()) && passes_conditions(context, child)) {
      return &child;
    }
  }
  return nullptr;
}

}  // namespace panto::layout
