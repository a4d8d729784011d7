#include "style/directionality.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "base/nesting.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "css/word_list.hpp"

namespace panto::style {
namespace {

using Directionality = std::optional<std::string_view>;

struct StrongRange {
  char32_t first;
  char32_t last;
  bool is_rtl = false;
};

/// The letters of each direction, by Unicode's blocks. Digits, marks and symbols lie between.
constexpr auto strong_ranges = std::to_array<StrongRange>({
    {U'A', U'Z'},           {U'a', U'z'},
    {0xc0, 0xd6},           {0xd8, 0xf6},
    {0xf8, 0x2b8},          {0x370, 0x589},
    {0x5be, 0x5ff, true},   {0x61b, 0x64a, true},
    {0x66d, 0x6d5, true},   {0x6fa, 0x8c9, true},
    {0x900, 0x1fff},        {0x200e, 0x200e},
    {0x200f, 0x200f, true}, {0x2c00, 0x2dff},
    {0x3040, 0xfb17},       {0xfb1d, 0xfdfc, true},
    {0xfe70, 0xfefc, true}, {0xff21, 0xffdc},
    {0x10000, 0x107ff},     {0x10800, 0x10fff, true},
    {0x11000, 0x1e7ff},     {0x1e800, 0x1efff, true},
    {0x20000, 0x3ffff},
});

Directionality first_strong_direction(std::string_view text, css::WorkMeter& work) {
  while (!text.empty()) {
    work.add(2);
    const char32_t character = take_utf8(text);
    const auto* const range =
        std::ranges::lower_bound(strong_ranges, character, {}, &StrongRange::last);
    if (range != strong_ranges.end() && range->first <= character) {
      return range->is_rtl ? "rtl" : "ltr";
    }
  }
  return std::nullopt;
}

/// Empty where the attribute is missing or invalid.
std::string dir_state_of(const dom::Element& element) {
  const std::string_view value = element.value_of("dir");
  const std::string state = to_lower(value.substr(0, 5));
  return element.space() == dom::Namespace::html && css::contains_word("ltr rtl auto", state)
             ? state
             : "";
}

Directionality contained_text_direction(const dom::Element& element, css::WorkMeter& work) {
  require_stack_room(element.position());
  Directionality found = first_strong_direction(element.text(), work);
  for (const dom::Element* child = element.first_child(); !found && child != nullptr;
       child = child->next_sibling()) {
    work.add(8 + child->attributes().size());
    if (!css::contains_word("bdi script style textarea", child->name()) &&
        dir_state_of(*child).empty()) {
      found = contained_text_direction(*child, work);
    }
    found = found ? found : first_strong_direction(child->tail(), work);
  }
  return found;
}

}  // namespace

Directionality own_directionality(const dom::Element& element, css::WorkMeter& work) {
  const std::string state = dir_state_of(element);
  if (state == "ltr" || state == "rtl") {
    return state == "rtl" ? "rtl" : "ltr";
  }
  if (state.empty() && element.tag() != dom::Tag::html_bdi) {
    return std::nullopt;
  }
  const Directionality found = element.tag() == dom::Tag::html_input
                                   ? first_strong_direction(element.value_of("value"), work)
                                   : contained_text_direction(element, work);
  return found.value_or("ltr");
}

}  // namespace panto::style
