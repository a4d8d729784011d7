// Bringing a picture up to date with a scene that has changed in places.
#pragma once

#include <vector>

#include "base/task.hpp"
#include "paint/damage.hpp"
#include "paint/stamp_log.hpp"
#include "paint/view.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// What repainting has to know of how a picture was painted: a log for each band. Without any, as
/// at first, all of the picture is painted.
using PaintLog = std::vector<StampLog>;

/// Leaves in `output` the pixels that `paint_bitmap` gives, provided that it holds those of a scene
/// that paints the same outside `damage`. Returns a box outside which no pixel has changed. After a
/// failure `log` is empty.
PixelBox repaint(const scene::Scene& scene, const OutputView& view, Damage damage,
                 BitmapView output, PaintLog& log, Task& task);

}  // namespace panto::paint
