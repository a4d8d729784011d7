// Painting the frames of a film.
#pragma once

#include <functional>

#include "api/call.hpp"
#include "api/document_state.hpp"
#include "api/framing.hpp"
#include "base/bitmap.hpp"
#include "geometry/box.hpp"
#include "panto/options.hpp"

namespace panto::api {

/// `canvas` is the whole frame, and lasts until the call returns. Outside `damage` nothing differs
/// from the frame before; the first frame's is the whole canvas.
using FrameReceiver = std::function<void(ConstBitmapView canvas, PixelBox damage)>;

/// Calls `receive` once for each frame, in order, from one thread at a time and outside any
/// `Task::for_each`. `options` fix the picture's size. Each frame has the limits to itself.
void paint_frames(const DocumentState& state, const RenderOptions& options, const Frames& frames,
                  PixelSize size, Call& call, const FrameReceiver& receive);

}  // namespace panto::api
