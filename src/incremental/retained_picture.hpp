#pragma once

#include <optional>

#include "base/bitmap.hpp"
#include "paint/repaint.hpp"

namespace panto::incremental {

/// The pixels of one scene after another, each painted only where it differs from the one before.
/// They are those of `paint::paint_bitmap`. It belongs to one thread at a time.
class RetainedPicture {
 public:
  /// The caller has checked the size against its limit.
  RetainedPicture(int width, int height) : pixels_(Bitmap::uninitialized(width, height)) {}

  /// Returns a box outside which no pixel has changed.
  PixelBox show(const scene::Scene& scene, const paint::OutputView& view, Task& task);

  ConstBitmapView pixels() const { return pixels_.view(); }

 private:
  struct Shown {
    scene::Scene scene;
    paint::OutputView view;
  };

  Bitmap pixels_;
  /// Nothing at first, and after a failure.
  std::optional<Shown> shown_;
  paint::PaintLog log_;
};

}  // namespace panto::incremental
