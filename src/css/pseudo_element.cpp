#include "css/pseudo_element.hpp"

#include <algorithm>
#include <array>

#include "css/word_list.hpp"

namespace panto::css {
namespace {

constexpr std::string_view one_colon_pseudo_elements = "after before first-letter first-line";
constexpr std::string_view other_pseudo_elements =
    "backdrop checkmark column cue details-content file-selector-button grammar-error highlight "
    "marker part picker picker-icon placeholder scroll-button scroll-marker scroll-marker-group "
    "search-text selection slotted spelling-error target-text view-transition "
    "view-transition-group view-transition-image-pair view-transition-new view-transition-old";

struct PseudoElementRow {
  std::string_view name;
  PseudoElement pseudo_element;
};

constexpr auto pseudo_element_rows = std::to_array<PseudoElementRow>({
    {"before", PseudoElement::before},
    {"after", PseudoElement::after},
    {"first-letter", PseudoElement::first_letter},
    {"first-line", PseudoElement::first_line},
    {"details-content", PseudoElement::details_content},
    {"placeholder", PseudoElement::placeholder},
    {"-webkit-input-placeholder", PseudoElement::placeholder},
    {"file-selector-button", PseudoElement::file_selector_button},
    {"-webkit-file-upload-button", PseudoElement::file_selector_button},
    {"-webkit-slider-runnable-track", PseudoElement::slider_track},
    {"-webkit-slider-thumb", PseudoElement::slider_thumb},
    {"-webkit-progress-bar", PseudoElement::progress_bar},
    {"-webkit-progress-value", PseudoElement::progress_value},
});

}  // namespace

bool allows_one_colon(std::string_view name) {
  return contains_word(one_colon_pseudo_elements, name);
}

bool is_valid_pseudo_element(std::string_view name) {
  return allows_one_colon(name) || name.starts_with("-webkit-") ||
         contains_word(other_pseudo_elements, name);
}

std::optional<PseudoElement> find_pseudo_element(std::string_view name, PseudoElement outer) {
  if (name == "marker") {
    return marker_of(outer);
  }
  const auto* const row = std::ranges::find(pseudo_element_rows, name, &PseudoElementRow::name);
  return outer == PseudoElement::none && row != pseudo_element_rows.end()
             ? std::optional(row->pseudo_element)
             : std::nullopt;
}

std::optional<PseudoElement> marker_of(PseudoElement item) {
  switch (item) {
    case PseudoElement::none:
      return PseudoElement::marker;
    case PseudoElement::before:
      return PseudoElement::marker_of_before;
    case PseudoElement::after:
      return PseudoElement::marker_of_after;
    default:
      return std::nullopt;
  }
}

}  // namespace panto::css
