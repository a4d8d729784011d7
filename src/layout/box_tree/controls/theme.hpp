// The colours that Chromium gives form controls.
#pragma once

#include "layout/core/styled_element.hpp"

namespace panto::layout {

struct ControlTheme {
  Color field;
  Color field_border;
  Color button;
  Color button_border;
  /// Of a button that CSS draws.
  Color outset_border;
  /// The empty part of a slider or bar.
  Color track;
  /// Where `accent-color` is `auto`, or the control is disabled.
  Color accent;
  Color icon;
};

const ControlTheme& theme_of(const StyledElement& styled, bool is_disabled);

constexpr Color color_from_hex(unsigned rgb, float alpha = 1) {
  const auto channel = [&](int shift) { return static_cast<float>((rgb >> shift) & 0xff) / 255; };
  return {channel(16), channel(8), channel(0), alpha};
}

}  // namespace panto::layout
