// Writing films.
#include <cmath>

#include "api/access.hpp"
#include "api/destination.hpp"
#include "api/frames.hpp"
#include "api/image_options.hpp"
#include "codec/png_writer.hpp"

namespace panto {
namespace {

void check_frames(const Frames& frames) {
  if (frames.count < 1 || frames.plays < 0 || !(frames.per_second > 0) ||
      !std::isfinite(frames.per_second)) {
    api::reject_argument("an animation needs at least one frame, and a rate above 0");
  }
}

}  // namespace

Result<> Document::write_film(const Output& output, const Frames& frames, const Encoding& encoding,
                              const RenderOptions& options) const {
  return api::run(state_->terms(options.control), [&](api::Call& call) {
    check_frames(frames);
    api::check_encoding(encoding);
    if (encoding.format != ImageFormat::png) {
      api::reject_argument("a film must be a PNG");
    }
    const api::Framing framing = api::prepare_drawing(*state_, options, call.task()).framing;
    const api::PixelSize size = api::whole_pixels(framing.canvas, call.task());
    RenderOptions fixed = options;
    fixed.width = framing.picture.width;
    fixed.height = framing.picture.height;

    api::Destination destination(output);
    codec::PngWriter writer(
        {.width = size.width,
         .height = size.height,
         .alpha =
             options.background.alpha >= 1 ? codec::AlphaHint::opaque : codec::AlphaHint::unknown,
         .compression = options.compression,
         .animation = codec::PngAnimation{frames.count, 1 / frames.per_second, frames.plays},
         .dpi = encoding.dpi},
        destination.sink());
    api::FramePainter painter(*state_, fixed, size);
    for (int index = 0; index < frames.count; ++index) {
      Task task(call.task().options());
      painter.show(frames.start + index / frames.per_second, task);
      call.task().report().add_all(task.report().warnings());
      call.require_clean();
      writer.add_band(0, painter.pixels(), index);
      if (frames.progress) {
        frames.progress(index + 1);
      }
    }
    writer.finish();
    destination.commit(call);
  });
}

}  // namespace panto
