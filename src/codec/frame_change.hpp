// How one frame of a film differs from the one before.
#pragma once

#include <vector>

#include "base/bitmap.hpp"
#include "geometry/box.hpp"

namespace panto::codec {

template <class T>
PixelView<T> part_in(PixelView<T> picture, PixelBox box) {
  return picture.part(box.left, box.top, box.width(), box.height());
}

struct FrameChange {
  /// Whole pictures. For the first frame `before` has no pixels.
  ConstBitmapView before;
  ConstBitmapView now;
  /// They are equal outside it. For the first frame it is the whole picture.
  PixelBox box;

  bool is_first() const { return before.pixels == nullptr; }
};

/// The least box around the pixels that differ, all of which lie in `damage`.
PixelBox changed_box(ConstBitmapView before, ConstBitmapView now, PixelBox damage);

/// The pixels to store for a change's box.
struct Patch {
  ConstBitmapView pixels;
  /// Whether they are drawn over the frame before, rather than replacing it.
  bool is_overlay = false;
};

/// Makes the unchanged pixels transparent, where that gives the same picture and promises to
/// compress better. The result may lie in `room`.
Patch make_patch(const FrameChange& change, std::vector<Pixel>& room);

}  // namespace panto::codec
