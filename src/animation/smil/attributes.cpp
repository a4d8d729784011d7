#include "animation/smil/attributes.hpp"

#include <algorithm>

#include "base/url.hpp"
#include "dom/document.hpp"

namespace panto::animation::smil {

std::optional<std::size_t> read_choice(const dom::Element& element, std::string_view name,
                                       std::initializer_list<std::string_view> choices,
                                       Task& task) {
  const auto find_choice = [choices](std::string_view text) -> std::optional<std::size_t> {
    const auto* const found = std::ranges::find(choices, text);
    return found != choices.end() ? std::optional<std::size_t>(found - choices.begin())
                                  : std::nullopt;
  };
  return read_attribute(element, name, find_choice, task);
}

std::vector<std::string_view> split_items(std::string_view text) {
  std::vector<std::string_view> items = split(text, ';');
  if (!items.empty() && items.back().empty()) {
    items.pop_back();
  }
  return items;
}

std::nullopt_t reject(Position where, std::string_view reason, Task& task, Code code) {
  task.warn(code, where, concat(reason, "; the animation is ignored"));
  return std::nullopt;
}

std::nullopt_t reject(const dom::Attribute& attribute, std::string_view reason, Task& task) {
  return reject(attribute.position,
                concat(attribute.name, " ", quote(attribute.value), " ", reason), task);
}

const dom::Element* find_referenced(const dom::Element& element, const dom::Attribute& href) {
  const UrlParts url = split_url(trim(href.value));
  return url.resource.empty() ? element.document().find(url.fragment) : nullptr;
}

}  // namespace panto::animation::smil
