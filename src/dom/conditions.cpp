#include "dom/conditions.hpp"

#include <algorithm>
#include <vector>

#include "base/strings.hpp"

namespace panto::dom {
namespace {

bool is_supported_extension(std::string_view name) {
  return name == "http://www.w3.org/1999/xhtml" || name == "http://www.w3.org/1998/Math/MathML";
}

std::string_view primary_subtag(std::string_view language) {
  return language.substr(0, language.find('-'));
}

/// As in browsers, "en" and "en-US" each accept the other, but "en-GB" does not accept "en-US".
bool is_accepted(std::string_view language, std::span<const std::string> preferences) {
  return std::ranges::any_of(preferences, [&](std::string_view preferred) {
    return equals_ignoring_case(language, preferred) ||
           equals_ignoring_case(primary_subtag(language), preferred) ||
           equals_ignoring_case(language, primary_subtag(preferred));
  });
}

}  // namespace

// `requiredFeatures` is gone from SVG 2, and browsers ignore it.
bool passes_conditions(const Element& element, std::span<const std::string> languages) {
  if (const std::optional<Attribute> extensions = element.attribute("requiredExtensions")) {
    const std::vector<std::string_view> names = split_words(extensions->value);
    if (names.empty() || !std::ranges::all_of(names, is_supported_extension)) {
      return false;
    }
  }
  const std::optional<Attribute> tags = element.attribute("systemLanguage");
  return !tags || std::ranges::any_of(split(tags->value, ','), [&](std::string_view tag) {
    return is_accepted(tag, languages);
  });
}

}  // namespace panto::dom
