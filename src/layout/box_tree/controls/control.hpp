// The elements that are drawn as widgets (HTML, section 15.5).
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "css/element_state.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

enum class Control : std::uint8_t {
  text_field,
  date_field,
  text_area,
  /// The `button` element, which holds any content.
  button,
  input_button,
  file_picker,
  color_well,
  check_box,
  radio_button,
  slider,
  progress_bar,
  meter,
  drop_down_box,
  list_box,
};

/// Nothing for any other element, and for an `input` that is an image.
std::optional<Control> control_of(const dom::Element& element);

/// The `type` attribute, in lower case.
std::string input_type(const dom::Element& input);
/// How many rows a `select` shows.
int display_size(const dom::Element& select);
/// As the pseudo-class of that name tells.
bool is_in_state(const SampledElement& control, css::ElementState state);

}  // namespace panto::layout
