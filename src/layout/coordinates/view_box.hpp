// `viewBox` and `preserveAspectRatio` (SVG 2, section 8.2).
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "layout/core/styled_element.hpp"

namespace panto::layout {

struct AspectRatio {
  enum class Fit : std::uint8_t { stretch, meet, slice };

  Fit fit = Fit::meet;
  /// How much of the free space goes before the content: 0, a half or 1 on each axis.
  Point alignment{0.5, 0.5};

  bool operator==(const AspectRatio&) const = default;
};

/// A negative size is invalid; a zero one is valid, and hides the element.
std::optional<Box> parse_view_box(std::string_view text);
std::optional<AspectRatio> parse_aspect_ratio(std::string_view text);

std::optional<Box> read_view_box(const SampledElement& element);
std::optional<AspectRatio> read_aspect_ratio(const SampledElement& element);

/// Takes `view_box` into `viewport`. Singular where either has no area.
Matrix fit_view_box(const Box& view_box, const AspectRatio& ratio, const Box& viewport);

}  // namespace panto::layout
