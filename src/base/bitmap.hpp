// Pixels in memory, in the one form that codecs, filters and Cairo share.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <span>

namespace panto {

/// Premultiplied 0xAARRGGBB in the processor's byte order: Cairo's ARGB32.
using Pixel = std::uint32_t;

constexpr Pixel pack_pixel(unsigned red, unsigned green, unsigned blue, unsigned alpha) {
  return alpha << 24 | red << 16 | green << 8 | blue;
}
constexpr unsigned alpha_of(Pixel pixel) {
  return pixel >> 24;
}
constexpr unsigned red_of(Pixel pixel) {
  return pixel >> 16 & 0xff;
}
constexpr unsigned green_of(Pixel pixel) {
  return pixel >> 8 & 0xff;
}
constexpr unsigned blue_of(Pixel pixel) {
  return pixel & 0xff;
}

/// Rows of pixels that someone else owns.
template <class T>
struct PixelView {
  T* pixels = nullptr;
  int width = 0;
  int height = 0;
  /// From one row to the next, in pixels.
  std::ptrdiff_t stride = 0;

  std::span<T> row(int y) const { return {pixels + y * stride, static_cast<std::size_t>(width)}; }
  PixelView part(int x, int y, int part_width, int part_height) const {
    return {pixels + y * stride + x, part_width, part_height, stride};
  }
  // NOLINTNEXTLINE(google-explicit-constructor): adds const, as a pointer or a span would.
  operator PixelView<const T>() const { return {pixels, width, height, stride}; }
};
using BitmapView = PixelView<Pixel>;
using ConstBitmapView = PixelView<const Pixel>;

/// Both have the same size.
void copy_pixels(ConstBitmapView from, BitmapView to);

class Bitmap {
 public:
  Bitmap() = default;
  /// Transparent. The caller has checked the size against its limit.
  Bitmap(int width, int height);
  /// For a caller that writes every pixel.
  static Bitmap uninitialized(int width, int height);
  static Bitmap copy_of(ConstBitmapView pixels);

  int width() const { return width_; }
  int height() const { return height_; }
  BitmapView view() { return {pixels_.get(), width_, height_, width_}; }
  ConstBitmapView view() const { return {pixels_.get(), width_, height_, width_}; }
  std::span<Pixel> row(int y) { return view().row(y); }
  std::span<const Pixel> row(int y) const { return view().row(y); }

 private:
  struct Free {
    void operator()(Pixel* pixels) const { std::free(pixels); }
  };
  Bitmap(int width, int height, void* memory);

  int width_ = 0;
  int height_ = 0;
  std::unique_ptr<Pixel, Free> pixels_;
};

}  // namespace panto
