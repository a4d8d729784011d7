#include "api/frames.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "paint/raster.hpp"

namespace panto::api {
namespace {

void paint_frame(const DocumentState& state, const RenderOptions& options, BitmapView canvas,
                 int threads, Call& call) {
  Task task(call.options_for_part(threads));
  const Drawing drawing = prepare_drawing(state, options, task);
  paint::paint_bitmap(drawing.scene, drawing.view, canvas, task);
  for (Diagnostic& warning : task.report().warnings()) {
    call.task().report().add(std::move(warning));
  }
}

}  // namespace

void paint_frames(const DocumentState& state, const RenderOptions& options, const Frames& frames,
                  PixelSize size, Call& call, const FrameReceiver& receive) {
  const int threads = call.task().threads();
  std::vector<Bitmap> canvases(std::min(threads, frames.count));
  for (Bitmap& canvas : canvases) {
    canvas = Bitmap::uninitialized(size.width, size.height);
  }
  for (int first = 0; first < frames.count;) {
    const int count = std::min(threads, frames.count - first);
    call.task().for_each(count, [&](std::size_t index) {
      RenderOptions moment = options;
      moment.time = Time::at(frames.start + (first + static_cast<int>(index)) / frames.per_second);
      paint_frame(state, moment, canvases[index].view(), threads / count, call);
    });
    call.require_clean();
    for (int index = 0; index < count; ++index) {
      receive(canvases[index].view(), {0, 0, size.width, size.height});
    }
    first += count;
  }
}

}  // namespace panto::api
