// Arithmetic on boxes of pixels. An empty box stays empty.
#pragma once

#include <algorithm>
#include <cmath>

#include "geometry/box.hpp"

namespace panto::filter {

/// A whole number of pixels along each axis.
struct PixelDistance {
  int x = 0;
  int y = 0;

  bool operator==(const PixelDistance&) const = default;
};

/// How many times a grid has been halved along each axis.
struct Halvings {
  int x = 0;
  int y = 0;

  bool operator==(const Halvings&) const = default;
};

/// Radii and offsets are cut to this, which is far beyond any picture and far from overflow.
inline constexpr double longest_distance = 1 << 24;

inline int round_distance(double pixels) {
  if (std::isnan(pixels)) {
    return 0;
  }
  return static_cast<int>(
      std::floor(std::clamp(pixels, -longest_distance, longest_distance) + 0.5));
}

constexpr PixelBox shifted(const PixelBox& box, int x, int y) {
  return box.is_empty() ? PixelBox{}
                        : PixelBox{box.left + x, box.top + y, box.right + x, box.bottom + y};
}

/// A negative margin shrinks the box.
constexpr PixelBox grown(const PixelBox& box, PixelDistance margin) {
  const PixelBox result{box.left - margin.x, box.top - margin.y, box.right + margin.x,
                        box.bottom + margin.y};
  return box.is_empty() || result.is_empty() ? PixelBox{} : result;
}

constexpr bool covers(const PixelBox& outer, const PixelBox& inner) {
  return inner.is_empty() || (outer.left <= inner.left && outer.top <= inner.top &&
                              outer.right >= inner.right && outer.bottom >= inner.bottom);
}

}  // namespace panto::filter
