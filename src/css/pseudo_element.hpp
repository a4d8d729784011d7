// The pseudo-elements that can be seen in a still picture (CSS Pseudo-Elements Level 4).
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace panto::css {

enum class PseudoElement : std::uint8_t {
  /// The element itself.
  none,
  before,
  after,
  marker,
  /// `::before::marker` and `::after::marker`.
  marker_of_before,
  marker_of_after,
  first_letter,
  first_line,
  details_content,
  placeholder,
  file_selector_button,
  slider_track,
  slider_thumb,
  progress_bar,
  progress_value,
};

// Names are given in lower case.

/// Those of CSS 2 may be written as pseudo-classes are.
bool allows_one_colon(std::string_view name);
/// Whether browsers accept it in a rule, though it may never be drawn.
bool is_valid_pseudo_element(std::string_view name);
/// What "::" and this name select after `outer`. Nothing for one that is never
/// drawn.
std::optional<PseudoElement> find_pseudo_element(std::string_view name, PseudoElement outer);

/// The `::marker` of an element, or of its `::before` or `::after`.
std::optional<PseudoElement> marker_of(PseudoElement item);

}  // namespace panto::css
