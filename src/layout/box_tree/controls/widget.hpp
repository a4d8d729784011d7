#pragma once

#include <cstdint>

#include "panto/color.hpp"
#include "panto/geometry.hpp"

namespace panto::layout {

/// What is drawn of a control or a broken image that no CSS property describes.
struct Widget {
  enum class Kind : std::uint8_t {
    check_box,
    radio_button,
    slider,
    slider_thumb,
    progress_bar,
    meter,
    color_swatch,
    drop_down_arrow,
    calendar_icon,
    clock_icon,
    resizer,
    broken_image_icon,
    missing_image_frame,
  };

  static constexpr double slider_thumb_size = 16;
  /// From the content box.
  static constexpr Size swatch_inset{2, 4};

  Kind kind = Kind::check_box;
  bool is_checked = false;
  bool is_disabled = false;
  /// The accent, a meter's bar or a swatch.
  Color color;
  /// How much of a slider or bar is filled.
  double fraction = 0;
};

}  // namespace panto::layout
