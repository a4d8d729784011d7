#include "api/frames.hpp"

#include <utility>

namespace panto::api {

FramePainter::FramePainter(const DocumentState& state, RenderOptions options, PixelSize size)
    : state_(state), options_(std::move(options)), picture_(size.width, size.height) {}

PixelBox FramePainter::show(double seconds, Task& task) {
  options_.time = Time::at(seconds);
  const layout::View view = layout_view(state_, options_, task);
  const Drawing drawing = drawing_of(scene_.lay_out(state_.main_document(task), view, task)->scene,
                                     state_, options_, task);
  return picture_.show(drawing.scene, drawing.view, task);
}

}  // namespace panto::api
