// A scene to pixels. They depend on the scene, the view and the size, and never on the threads.
#pragma once

#include <cstddef>
#include <functional>

#include "base/bitmap.hpp"
#include "base/task.hpp"
#include "paint/view.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// Some whole rows of the output.
struct Band {
  /// From 0 at the top.
  std::size_t index = 0;
  int top = 0;
  /// They are gone when the receiver returns.
  ConstBitmapView pixels;
};

/// The rows in each band but the last, for an output of this width.
int band_height(int width);

/// Paints an output of any size in little memory. `receive` is called on the thread that painted
/// the band, for several bands at once. Bands start in order but may finish out of it, and when one
/// fails, later ones may still arrive: `receive` must not wait for an earlier band.
void paint_bands(const scene::Scene& scene, const OutputView& view, int width, int height,
                 Task& task, const std::function<void(const Band&)>& receive);

/// Replaces all of `output` with the pixels that `paint_bands` gives.
void paint_bitmap(const scene::Scene& scene, const OutputView& view, BitmapView output, Task& task);

/// Whether it is plain before painting that every pixel will be opaque, as it is with an opaque
/// background or a rectangle behind everything. An encoder can then leave alpha out.
bool is_surely_opaque(const scene::Scene& scene, const OutputView& view, int width, int height);

}  // namespace panto::paint
