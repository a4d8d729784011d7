// Painting a film's frames on several threads, and finding what changed in each.
#pragma once

#include <functional>

#include "api/call.hpp"
#include "api/document_state.hpp"
#include "api/framing.hpp"
#include "codec/frame_change.hpp"
#include "panto/options.hpp"

namespace panto::api {

/// What is to be painted.
struct Film {
  const DocumentState& state;
  /// They fix the picture's size.
  RenderOptions options;
  PixelSize size;
  double start = 0;
  int count = 1;
  double per_second = 1;
};

/// The change's box is empty if the frame equals the one before. `task` is the frame's own, and
/// holds its warnings. Returns whether more frames are wanted.
using FrameReceiver = std::function<bool(int index, const codec::FrameChange& change, Task& task)>;

/// Calls `receive` on the thread that painted the frame, for several frames at once. Frames start
/// roughly in order. Each has the limits to itself.
void for_each_frame_change(const Film& film, Call& call, const FrameReceiver& receive);

}  // namespace panto::api
