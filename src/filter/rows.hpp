// Walking planes row by row.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "base/simd.hpp"
#include "base/task.hpp"
#include "filter/plane.hpp"

namespace panto::filter {

/// How dear a kernel is, as the number of pixels that are worth handing to another thread.
enum class Effort : int { light = 1 << 18, heavy = 1 << 14 };

/// Cuts `box` into strips of whole rows and shares them among the task's threads.
void for_each_strip(const PixelBox& box, Effort effort, Task& task,
                    const std::function<void(const PixelBox& strip)>& work);

/// A new plane. For each strip `make_kernel()` gives a kernel with scratch memory of its own, and
/// `kernel(row, y)` fills one row under simd::run.
template <class Sample, class MakeKernel>
Plane<Sample> make_plane(const PixelBox& box, Effort effort, Task& task,
                         const MakeKernel& make_kernel) {
  Plane<Sample> plane(box, task);
  for_each_strip(box, effort, task, [&](const PixelBox& strip) {
    auto kernel = make_kernel();
    simd::run([&] {
      for (int y = strip.top; y < strip.bottom; ++y) {
        kernel(plane.row(y), y);
      }
    });
  });
  return plane;
}

/// Transparent scratch memory for `width` samples, with room for a kernel's overrun.
template <class Sample>
std::vector<Sample> scratch_row(int width) {
  return std::vector<Sample>(width + vector_bytes / sizeof(Sample));
}

/// Reads a plane between the left and right edges of an area that need not lie within its box.
template <class Sample>
class RowReader {
 public:
  RowReader(const Plane<Sample>& plane, const PixelBox& area)
      : plane_(plane.cropped(area)),
        indent_(plane_.box().left - area.left),
        blank_(scratch_row<Sample>(area.width())) {
    if (!plane_.is_empty() && plane_.box().width() < area.width()) {
      padded_ = blank_;
    }
  }

  /// Valid until the next call.
  const Sample* row(int y) {
    if (y < plane_.box().top || y >= plane_.box().bottom) {
      return blank_.data();
    }
    if (padded_.empty()) {
      return plane_.row(y);
    }
    std::copy_n(plane_.row(y), plane_.box().width(), padded_.data() + indent_);
    return padded_.data();
  }

 private:
  Plane<Sample> plane_;
  int indent_;
  std::vector<Sample> blank_;
  std::vector<Sample> padded_;
};

}  // namespace panto::filter
