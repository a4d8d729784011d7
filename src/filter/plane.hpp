// The buffers that kernels work on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "base/bitmap.hpp"
#include "base/simd.hpp"
#include "base/task.hpp"
#include "geometry/box.hpp"

namespace panto::filter {

using Alpha = std::uint8_t;

/// Kernels work on this many bytes at a time, and so run past the end of a row by fewer than that.
using simd::vector_bytes;

/// Samples (Pixel or Alpha) for a box of the grid; everything outside the box is transparent.
/// Copies share the samples, which only the plane's maker writes. Any row may be read a vector past
/// its end, and the rows of a new plane may be written up to a whole number of vectors.
template <class Sample>
class Plane {
 public:
  Plane() = default;
  /// Uninitialised. It counts against Limit::layer_bytes while it lives, so `task` must outlive it.
  Plane(const PixelBox& box, Task& task);
  static Plane transparent(const PixelBox& box, Task& task);
  /// All its rows are one row in memory.
  static Plane filled(const PixelBox& box, Sample value, Task& task);

  const PixelBox& box() const { return box_; }
  bool is_empty() const { return box_.is_empty(); }
  /// The sample at the box's left edge in row `y` of the grid.
  Sample* row(int y) const { return first_ + (y - box_.top) * stride_; }
  PixelView<Sample> view() const { return {first_, box_.width(), box_.height(), stride_}; }

  Plane cropped(const PixelBox& area) const;
  Plane moved(int x, int y) const;

 private:
  PixelBox box_;
  std::shared_ptr<void> memory_;
  Sample* first_ = nullptr;
  std::ptrdiff_t stride_ = 0;
};

extern template class Plane<Alpha>;
extern template class Plane<Pixel>;

}  // namespace panto::filter
