#include "base/bitmap.hpp"

#include <algorithm>
#include <new>

namespace panto {
namespace {

// Never zero, so that a null pointer always means that memory ran out.
std::size_t pixels_to_allocate(int width, int height) {
  return std::max<std::size_t>(1, static_cast<std::size_t>(width) * height);
}

}  // namespace

void copy_pixels(ConstBitmapView from, BitmapView to) {
  for (int y = 0; y < from.height; ++y) {
    std::ranges::copy(from.row(y), to.row(y).begin());
  }
}

// calloc gets fresh pages already zeroed, so parts that are never drawn on cost nothing.
Bitmap::Bitmap(int width, int height)
    : Bitmap(width, height, std::calloc(pixels_to_allocate(width, height), sizeof(Pixel))) {}

Bitmap::Bitmap(int width, int height, void* memory)
    : width_(width), height_(height), pixels_(static_cast<Pixel*>(memory)) {
  if (!pixels_) {
    throw std::bad_alloc();
  }
}

Bitmap Bitmap::uninitialized(int width, int height) {
  return {width, height, std::malloc(pixels_to_allocate(width, height) * sizeof(Pixel))};
}

Bitmap Bitmap::copy_of(ConstBitmapView pixels) {
  Bitmap copy = uninitialized(pixels.width, pixels.height);
  copy_pixels(pixels, copy.view());
  return copy;
}

}  // namespace panto
