// Pixels that stand for part of a grid. The grid that is being painted is called the device.
#pragma once

#include "base/bitmap.hpp"
#include "filter/plane.hpp"
#include "geometry/box.hpp"

namespace panto::paint {

using filter::Alpha;
using filter::Plane;

/// Someone else's pixels, the first of which is the top left one of `area`.
struct Canvas {
  BitmapView pixels;
  PixelBox area;

  Pixel* at(int x, int y) const { return pixels.row(y - area.top).data() + (x - area.left); }
  /// `inner` lies within `area`.
  Canvas part(const PixelBox& inner) const {
    return {
        pixels.part(inner.left - area.left, inner.top - area.top, inner.width(), inner.height()),
        inner};
  }
};

inline Canvas canvas_of(const Plane<Pixel>& plane) {
  return {plane.view(), plane.box()};
}

constexpr bool contains(const PixelBox& outer, const PixelBox& inner) {
  return outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right &&
         outer.bottom >= inner.bottom;
}

}  // namespace panto::paint
