// Pixels that stand for part of a grid. The grid that is being painted is called the device.
#pragma once

#include <cstddef>
#include <cstdint>

#include "base/bitmap.hpp"
#include "base/task.hpp"
#include "geometry/box.hpp"

namespace panto::paint {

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

/// Bytes that count towards Limit::layer_bytes for as long as it lives.
class LayerBytes {
 public:
  LayerBytes() = default;
  LayerBytes(std::uint64_t bytes, Task& task);
  LayerBytes(LayerBytes&& other) noexcept;
  LayerBytes& operator=(LayerBytes&& other) noexcept;
  ~LayerBytes();

 private:
  std::uint64_t bytes_ = 0;
  Task* task_ = nullptr;
};

/// An intermediate picture. The default has no pixels.
class Layer {
 public:
  Layer() = default;
  /// Transparent.
  Layer(const PixelBox& area, Task& task);
  /// Takes over a bitmap of the area's size.
  Layer(Bitmap bitmap, const PixelBox& area, Task& task);

  const PixelBox& area() const { return area_; }
  Canvas canvas() { return {bitmap_.view(), area_}; }
  ConstBitmapView pixels() const { return bitmap_.view(); }

 private:
  PixelBox area_;
  LayerBytes bytes_;
  Bitmap bitmap_;
};

}  // namespace panto::paint
