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

/// What "::" and this name, in lower case, select after `outer`. Nothing for one that is never
/// drawn.
std::optional<PseudoElement> find_pseudo_element(std::string_view name, PseudoElement outer);

/// The `::marker` of an element, or of its `::before` or `::after`.
std::optional<PseudoElement> marker_of(PseudoElement item);

}  // namespace panto::css
