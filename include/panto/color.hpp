#pragma once

namespace panto {

/// An sRGB colour with channels from 0 to 1, not premultiplied. The default is transparent.
struct Color {
  float red = 0;
  float green = 0;
  float blue = 0;
  float alpha = 0;

  bool operator==(const Color&) const = default;
};

}  // namespace panto
